import { formatDuration, formatRa, InputError } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import {
  client,
  coords,
  date,
  dst,
  orNow,
  orThisYear,
  tabulate,
  time,
  tz,
  year,
} from "./shared.ts";

const HOUR_MS = 3_600_000;

const oneDay = defineCommand({
  name: "oneday",
  summary: "Rise, set, transit and twilight of the Sun and the Moon",
  options: { date, coords, tz, dst },
  async run(values, context) {
    const localNow = new Date(context.now.getTime() + (values.tz ?? 0) * HOUR_MS);
    const day = await client(context).oneDay(orNow(values, { now: localNow }), context);
    const { phase, illuminatedPercent, closestPhase } = day.moon;
    const moon = `Moon: ${phase}, ${illuminatedPercent}% lit; ${closestPhase.phase} at ${closestPhase.local}`;
    if (context.format === "csv") day.notes.forEach(context.note);
    const columns = ["body", "event", "local", "time"];
    return context.print(tabulate(day, day.events, columns, [moon, ...day.notes]));
  },
});

const phases = defineCommand({
  name: "phases",
  summary: "The Moon's phases, from a date on or in a year",
  options: {
    date,
    nump: { type: "integer", summary: "how many phases, up to 99; default 4" },
    year: { ...year, summary: "a whole year instead" },
  },
  async run({ year, ...fromDate }, context) {
    if (year !== undefined && (fromDate.date ?? fromDate.nump) !== undefined) {
      throw new InputError("Give either --year, or --date and --nump.");
    }
    const query = year === undefined ? orNow(fromDate, context) : { year };
    const found = await client(context).moonPhases(query, context);
    return context.print(tabulate(found, found, ["phase", "time"]));
  },
});

const sidereal = defineCommand({
  name: "sidereal",
  summary: "Greenwich and local sidereal time",
  options: {
    date,
    time,
    coords,
    reps: { type: "integer", summary: "how many steps; default 1" },
    step: { type: "integer", summary: "units in each step; default 1" },
    unit: {
      type: "text",
      summary: "default days",
      choices: ["days", "hours", "minutes", "seconds"],
    },
  },
  async run({ step, unit, ...values }, context) {
    const found = await client(context).siderealTime(
      { ...orNow(values, context), intv_mag: step, intv_unit: unit },
      { signal: context.signal, onProgress: context.progress },
    );
    if (found.truncated) context.warn(`USNO stopped after ${found.steps.length} steps.`);
    if (context.format !== "text") {
      const hours = ["greenwichMeanH", "greenwichApparentH", "localMeanH", "localApparentH"];
      return context.print(
        tabulate(found, found.steps, ["time", ...hours, "equationOfEquinoxesS"]),
      );
    }
    const clock = (hours: number): string => formatRa(hours * 15, { decimals: 4 });
    const rows = found.steps.map((row) => ({
      time: row.time,
      GMST: clock(row.greenwichMeanH),
      GAST: clock(row.greenwichApparentH),
      LMST: clock(row.localMeanH),
      LAST: clock(row.localApparentH),
    }));
    return context.print(tabulate(found, rows, ["time", "GMST", "GAST", "LMST", "LAST"]));
  },
});

const eclipses = defineCommand({
  name: "eclipses",
  summary: "The solar eclipses of a year",
  options: { year },
  async run(values, context) {
    const query = { year: orThisYear(values.year, context) };
    const found = await client(context).solarEclipses(query, context);
    return context.print(tabulate(found, found, ["date", "kind", "event"]));
  },
});

const eclipse = defineCommand({
  name: "eclipse",
  summary: "A solar eclipse as it is seen from one place",
  options: { date, coords, height: { type: "integer", placeholder: "M", summary: "in metres" } },
  async run(values, context) {
    const found = await client(context).solarEclipse(orNow(values, context), context);
    const { durationS: duration, totalityS: totality, annularityS: annularity } = found;
    const lengths = Object.entries({ duration, totality, annularity }).flatMap(([name, seconds]) =>
      seconds === null ? [] : [`${name} ${formatDuration(seconds)}`],
    );
    const depth = `Magnitude ${found.magnitude}, ${found.obscurationPercent}% hidden`;
    const heading = [`${found.event}: ${found.description}`, [depth, ...lengths].join(", ")];
    const angles = ["altitudeDeg", "azimuthDeg", "positionAngleDeg", "vertexAngleDeg"];
    return context.print(tabulate(found, found.events, ["event", "time", ...angles], heading));
  },
});

const celnav = defineCommand({
  name: "celnav",
  summary: "Celestial navigation data for an assumed position",
  options: { date, time, coords },
  async run(values, context) {
    const found = await client(context).celestialNavigation(orNow(values, context), context);
    const position = ["greenwichHourAngleDeg", "decDeg", "altitudeDeg", "azimuthDeg"];
    const parts =
      context.format === "csv" ? ["parallaxDeg", "refractionDeg", "semiDiameterDeg"] : [];
    const columns = ["name", "starNumber", ...position, ...parts, "correctionDeg"];
    const heading = [
      `Greenwich hour angle of Aries: ${found.ariesGreenwichHourAngleDeg?.toFixed(6)}°`,
    ];
    return context.print(tabulate(found, found.bodies, columns, heading));
  },
});

export const skyCommands: Command[] = [oneDay, phases, sidereal, eclipses, eclipse, celnav];
