import { InputError, quote } from "@aeon/core";
import { type CommandContext, defineCommand, type OptionValues } from "@aeon/core/cli";
import { type HorizonsFacility, horizons } from "../horizons.ts";
import { toQuantities } from "../request/quantities.ts";
import type { ElementsQuery } from "../request/schemas.ts";
import { show } from "./show.ts";
import { flagSpan, flagTime, timeOption } from "./times.ts";

export const client = ({ env }: CommandContext): HorizonsFacility => horizons({ env });

export const command = {
  summary: "Horizons's COMMAND: 499, '433;', 'DES=1999 AN10;'. Put -- before a negative id",
} as const;

const common = {
  center: { type: "text", placeholder: "CENTER", summary: "such as 568, 500@10 or coord@399" },
  coords: { type: "text", placeholder: "LAT,LON,METRES", summary: "a site, on Earth by default" },
  start: { ...timeOption, summary: "start of a span, on the table's time scale" },
  end: { ...timeOption, summary: "its end" },
  step: { type: "text", placeholder: "STEP", summary: "such as 10m, 6h or 1d" },
  time: { ...timeOption, repeatable: true, summary: "a time, in place of a span" },
} as const;

const cartesian = {
  ...common,
  plane: { type: "text", choices: ["ECLIPTIC", "FRAME", "BODY EQUATOR"], summary: "the xy-plane" },
  units: { type: "text", choices: ["KM-S", "AU-D", "KM-D"], summary: "of length and time" },
} as const;

function siteCoordinates(text: string): [number, number, number] {
  const [latitude, longitude, metres, ...more] = text.split(",").map((part) => Number(part || "?"));
  const place: [number, number, number] = [
    Number(longitude),
    Number(latitude),
    (metres ?? 0) / 1000,
  ];
  if (more.length === 0 && place.every(Number.isFinite) && Math.abs(place[1]) <= 90) return place;
  throw new InputError(`--coords: ${quote(text)} is not LAT,LON,METRES.`);
}

function commonQuery(
  values: OptionValues<typeof common> & { command: string },
  context: CommandContext,
): Omit<ElementsQuery, "OUT_UNITS" | "REF_PLANE"> {
  const { command, center, coords, start, end, step, time } = values;
  if (time.length > 0 ? start || end || step : !(start && end)) {
    throw new InputError("Give either --start and --end, or --time.");
  }
  return {
    COMMAND: command,
    CENTER: center ?? (coords && "coord@399"),
    SITE_COORD: coords === undefined ? undefined : siteCoordinates(coords),
    ...flagSpan(values, context),
    STEP_SIZE: step,
    TLIST: time.length > 0 ? time.map((text) => flagTime("time", text, context)) : undefined,
  };
}

export const vectorsCommand = defineCommand({
  name: "vectors",
  summary: "Compute positions and velocities",
  arguments: { command },
  options: {
    ...cartesian,
    scale: { type: "text", choices: ["TDB", "UT"], summary: "of all times; default TDB" },
    correction: { type: "text", choices: ["NONE", "LT", "LT+S"], summary: "for aberration" },
  },
  run({ plane, units, scale, correction, ...rest }, context) {
    const query = {
      ...commonQuery(rest, context),
      REF_PLANE: plane,
      OUT_UNITS: units,
      TIME_TYPE: scale,
      VEC_CORR: correction,
    };
    return show(() => client(context).vectors(query, context), context);
  },
});

export const elementsCommand = defineCommand({
  name: "elements",
  summary: "Compute osculating elements, at times in TDB",
  arguments: { command },
  options: cartesian,
  run({ plane, units, ...rest }, context) {
    const query = { ...commonQuery(rest, context), REF_PLANE: plane, OUT_UNITS: units };
    return show(() => client(context).elements(query, context), context);
  },
});

export const observerCommand = defineCommand({
  name: "observer",
  summary: "Compute what an observer sees, at times in UT",
  arguments: { command },
  options: {
    ...common,
    quantities: {
      type: "text",
      placeholder: "NAME,...",
      summary: "names or numbers; default astrometric,magnitude,range,elongation",
    },
    minAltitude: { type: "number", placeholder: "DEG", summary: "leave out lower rows" },
    maxAirmass: { type: "number", placeholder: "X", summary: "leave out rows above it" },
    skipDaylight: { type: "flag", summary: "leave out the day" },
  },
  run({ quantities = "astrometric,magnitude,range,elongation", ...rest }, context) {
    const query = {
      ...commonQuery(rest, context),
      QUANTITIES: toQuantities(quantities),
      ELEV_CUT: rest.minAltitude,
      AIRMASS: rest.maxAirmass,
      SKIP_DAYLT: rest.skipDaylight,
    };
    return show(() => client(context).observer(query, context), context);
  },
});

export const approachesCommand = defineCommand({
  name: "approaches",
  summary: "List a small body's close approaches",
  arguments: { command },
  options: {
    start: common.start,
    end: common.end,
    extended: { type: "flag", summary: "add the target plane" },
  },
  run({ command, extended, ...span }, context) {
    const CA_TABLE_TYPE = extended ? "EXTENDED" : "STANDARD";
    const query = { COMMAND: command, ...flagSpan(span, context), CA_TABLE_TYPE } as const;
    return show(() => client(context).approaches(query, context), context);
  },
});
