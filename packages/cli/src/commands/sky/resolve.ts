import {
  AeonError,
  formatDec,
  formatRa,
  formatTable,
  type Magnitude,
  RefusedError,
  ServiceError,
  tableOf,
  UnsupportedError,
} from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { nameLookup, type Resolved, refreshOption } from "./names.ts";

const FOR_PEOPLE = ["name", "mainName", "ra", "dec", "kind", "mag", "band", "resolvedBy"];
const FOR_MACHINES = [
  ...["name", "raDeg", "decDeg", "pmRaMasYr", "pmDecMasYr", "parallaxMas", "mag", "band"],
  ...["epochMjdTt", "eccentricity", "inclinationDeg", "ascendingNodeDeg", "argPerihelionDeg"],
  ...["semiMajorAxisAu", "meanAnomalyDeg", "perihelionAu", "perihelionMjdTt", "resolvedBy"],
];
/** The table has room for one magnitude. */
const FAVOURITE_BANDS = ["V", "r", "R", "G", "g", "B"];

function shownMagnitude(target: Resolved): Magnitude | undefined {
  const all = (target.kind === "sidereal" && target.magnitudes) || [];
  return (
    FAVOURITE_BANDS.flatMap((wanted) => all.filter(({ band }) => band === wanted))[0] ?? all[0]
  );
}

const exitCodeOf = (error: AeonError): 1 | 2 | 3 =>
  error instanceof ServiceError ? 3 : error instanceof RefusedError ? 1 : 2;

export const resolve = defineCommand({
  name: "resolve",
  summary: "Find the coordinates or the orbit that a name stands for",
  arguments: {
    names: { summary: "such as M42, 'SN 2023ixf', Apophis or Jupiter", variadic: true },
  },
  options: {
    facility: { type: "text", placeholder: "ID", summary: "ask only this one" },
    ...refreshOption,
  },
  async run({ names, facility, refresh }, context) {
    const lookUp = nameLookup({ only: facility?.toLowerCase(), refresh }, context);
    const sky = await import("@aeon/sky");
    const found: Resolved[] = [];
    for (const [done, name] of names.entries()) {
      if (done > 0) context.progress({ label: "Resolving", done, total: names.length });
      try {
        const target = await lookUp(name);
        const isPlanet = target.kind === "body" && !["Sun", "Moon"].includes(target.name);
        const { resolvedBy } = target;
        found.push(isPlanet ? { ...sky.planetOrbit(target, context.now), resolvedBy } : target);
      } catch (error) {
        const isAboutName = error instanceof AeonError && !(error instanceof UnsupportedError);
        if (!isAboutName || names.length === 1) throw error;
        context.note(`aeon: ${error.message}`);
        context.setExitCode(exitCodeOf(error));
      }
    }

    const rows = found.map((target) => {
      const { raDeg, decDeg } =
        target.kind === "sidereal" ? target : sky.coordinatesAt(target, context.now);
      const { value: mag, band, time } = shownMagnitude(target) ?? {};
      const kind = target.kind === "sidereal" ? "fixed" : "moving, as of now";
      const shown = { ra: formatRa(raDeg), dec: formatDec(decDeg), kind, mag };
      return { ...target, ...shown, band: time ? `${band} on ${time.slice(0, 10)}` : band };
    });
    const filled = FOR_PEOPLE.filter((key) =>
      rows.some((row) => Reflect.get(row, key) !== undefined),
    );
    const text = formatTable(tableOf(rows, filled));
    await context.print({ json: found, table: tableOf(rows, FOR_MACHINES), text });
  },
});
