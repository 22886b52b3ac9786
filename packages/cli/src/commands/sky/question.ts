import { DAY_MS, formatTime, InputError, parseTime, quote, type Site } from "@aeon/core";
import type { CommandContext, OptionValues } from "@aeon/core/cli";
import type { Constraints, NightQuery, VisibilityQuery } from "@aeon/sky";
import { displayName } from "../../io/read.ts";
import { chooseSites, siteOptions } from "./sites.ts";

/** Where, when and under what constraints: what the commands that plan have in common. */
export const questionOptions = {
  ...siteOptions,
  date: {
    type: "text",
    placeholder: "DATE",
    summary: "one whole night at each site: the local date of its evening, tonight or tomorrow",
  },
  nights: { type: "integer", summary: "how many nights from then; default: 1" },
  start: { type: "text", placeholder: "TIME", summary: "in place of --date; default: now" },
  end: {
    type: "text",
    placeholder: "TIME",
    summary: "+7d counts from now; default: 24 hours after the start",
  },
  span: {
    type: "text",
    placeholder: "LENGTH",
    summary: "in place of --end: how long from the start, such as 30d",
  },
  maxAirmass: { type: "number", placeholder: "X", summary: "default: down to the horizon" },
  minAltitude: {
    type: "number",
    placeholder: "DEG",
    summary: "lowest altitude, beside the site's own",
  },
  minMoon: {
    type: "number",
    placeholder: "DEG",
    summary: "least distance from the Moon; default: 0",
  },
  maxMoonPhase: {
    type: "number",
    placeholder: "X",
    summary: "most of the Moon lit while it is up, from 0 to 1",
  },
  twilight: {
    type: "text",
    placeholder: "KIND",
    summary: "default: nautical",
    choices: ["none", "sunset", "civil", "nautical", "astronomical"],
  },
  sunAltitude: {
    type: "number",
    placeholder: "DEG",
    summary: "in place of --twilight: the Sun's highest, such as -15",
  },
  horizon: {
    type: "number",
    placeholder: "DEG",
    summary: "lowest altitude, in place of the site's",
  },
  horizonFile: {
    type: "text",
    placeholder: "FILE",
    summary: "the skyline, as lines of azimuth and altitude in degrees",
  },
  hourAngle: {
    type: "text",
    placeholder: "EAST,WEST",
    summary: "limits in hours, such as -4.6,4.6",
  },
  blindSpot: { type: "number", placeholder: "DEG", summary: "radius around the zenith to avoid" },
} as const;

type Options = OptionValues<typeof questionOptions>;

/** The options, read. */
export interface Question {
  /** Each with the zone in which to show its times. */
  sites: Site[];
  constraints: Constraints;
  /** With the constraints. */
  query: VisibilityQuery | NightQuery;
}

/** Puts the name of a flag or file before the message of bad input. */
function naming<Value>(name: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

function chooseEnd(options: Options, start: Date, context: CommandContext): Date {
  const { end, span } = options;
  if (span !== undefined) {
    if (end !== undefined) throw new InputError("Give --end or --span, not both.");
    if (/^\+?[\d.]+ ?[smhdw]$/.test(span))
      return naming("--span", () => parseTime(span.replace(/^\+?/, "+"), start));
    throw new InputError(`--span ${quote(span)} is not a length of time, such as 12h, 30d or 2w.`);
  }
  if (end === undefined) return new Date(start.getTime() + DAY_MS);
  const time = naming("--end", () => parseTime(end, context.now));
  if (end.startsWith("+") && options.start !== undefined && options.start !== "now") {
    context.warn(
      `--end ${end} counts from now, not from --start, so it is ${formatTime(time).slice(0, 16)}Z. To count from the start, write --span ${end.slice(1)}.`,
    );
  }
  return time;
}

function chooseTimes(options: Options, context: CommandContext): VisibilityQuery | NightQuery {
  const { date, nights, start: from = "now" } = options;
  if ((date ?? nights) === undefined) {
    const start = naming("--start", () => parseTime(from, context.now));
    return { start, end: chooseEnd(options, start, context) };
  }
  if ((options.start ?? options.end ?? options.span) !== undefined) {
    throw new InputError(
      "--date and --nights give whole nights, and do not go with --start, --end or --span.",
    );
  }
  return { date: date ?? "tonight", nights, now: context.now };
}

async function chooseLimits(options: Options, context: CommandContext): Promise<Partial<Site>> {
  const { horizon, horizonFile, hourAngle, blindSpot } = options;
  const [, east, west] = /^([+-]?[\d.]+), ?([+-]?[\d.]+)$/.exec(hourAngle ?? "") ?? [];
  if (hourAngle !== undefined && !east) {
    throw new InputError(`--hour-angle ${quote(hourAngle)} is not two numbers, such as -4.6,4.6.`);
  }
  const limits: Partial<Site> = {};
  if (horizon !== undefined) limits.horizonDeg = horizon;
  if (east) limits.hourAngleLimitsH = [Number(east), Number(west)];
  if (blindSpot !== undefined) limits.zenithBlindSpotDeg = blindSpot;
  if (horizonFile !== undefined) {
    const [{ readHorizon }, bytes] = await Promise.all([
      import("@aeon/sky"),
      context.readBytes(horizonFile),
    ]);
    limits.horizonMask = naming(displayName(horizonFile), () => readHorizon(bytes));
  }
  return limits;
}

export async function readQuestion(options: Options, context: CommandContext): Promise<Question> {
  const { maxAirmass, minAltitude, minMoon, maxMoonPhase, twilight, sunAltitude } = options;
  if (sunAltitude !== undefined && sunAltitude > 0) {
    context.warn(
      `--sun-altitude ${sunAltitude} allows daylight. For a Sun below the horizon, write -${sunAltitude}.`,
    );
  }
  const constraints = {
    maxAirmass,
    minAltitudeDeg: minAltitude,
    minMoonDeg: minMoon,
    maxMoonPhase,
    twilight,
    maxSunAltitudeDeg: sunAltitude,
  };
  const query = { ...chooseTimes(options, context), ...constraints };
  const limits = await chooseLimits(options, context);
  const sites = (await chooseSites(options, context)).map((site) => ({ ...site, ...limits }));
  return { sites, constraints, query };
}
