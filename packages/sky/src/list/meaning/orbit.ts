import { InputError, MJD_ORIGIN_JD, type OrbitalTarget, orbitalTarget, quote } from "@aeon/core";
import { isBlank, readNumber } from "./cells.ts";
import { type Labelled, nameOf } from "./labels.ts";

/** Aeon's own keys, and those of the MPC's and JPL's tables. */
const ELEMENTS = {
  epochMjdTt: /^epoch(?:mjdtt|mjd|jd)?$/,
  eccentricity: /^(?:eccentricity|e)$/,
  inclinationDeg: /^(?:inclination(?:deg)?|incl?|i)$/,
  ascendingNodeDeg: /^(?:ascendingnode(?:deg)?|node|om)$/,
  argPerihelionDeg: /^(?:argperihelion(?:deg)?|peri|w)$/,
  semiMajorAxisAu: /^(?:semimajoraxis(?:au)?|a)$/,
  meanAnomalyDeg: /^(?:meananomaly(?:deg)?|ma|m)$/,
  perihelionAu: /^(?:perihelion(?:au|dist)|q)$/,
  perihelionMjdTt: /^(?:perihelionmjdtt|tp)$/,
  form: /^form$/,
};
type Element = keyof typeof ELEMENTS;

export type OrbitColumns = Map<Element, Labelled>;

/** The columns of an orbit, if the table has one. */
export function findOrbit(all: readonly Labelled[]): OrbitColumns | undefined {
  const found: OrbitColumns = new Map();
  for (const [element, pattern] of Object.entries(ELEMENTS)) {
    const column = all.find(({ key }) => pattern.test(key));
    if (column) found.set(element as Element, column);
  }
  // Tables of exoplanets and binary stars have an `e` too.
  const isNamed = found.get("eccentricity")?.label === "eccentricity";
  return isNamed || (found.has("eccentricity") && found.size >= 7) ? found : undefined;
}

/** @throws InputError */
export function readOrbit(
  cells: readonly string[],
  columns: OrbitColumns,
  name: string,
): OrbitalTarget {
  const cell = (element: Element): string => cells[columns.get(element)?.index ?? -1] ?? "";
  const number = (element: Element): number => {
    const column = columns.get(element);
    if (column && !isBlank(cell(element))) return readNumber(cell(element), nameOf(column));
    throw new InputError(`The orbit of ${quote(name)} needs a number for ${element}.`);
  };
  const mjd = (element: Element): number => {
    const days = number(element);
    if (columns.get(element)?.key.includes("mjd")) return days;
    if (days > 1e6 && days < 3e6) return days - MJD_ORIGIN_JD;
    if (days > 15_000 && days < 1e5) return days;
    throw new InputError(`The ${element} of ${quote(name)}, ${days}, is not a Julian date.`);
  };
  const isComet =
    cell("form") === "comet" || isBlank(cell("semiMajorAxisAu")) || isBlank(cell("meanAnomalyDeg"));
  return orbitalTarget({
    name,
    epochMjdTt: mjd("epochMjdTt"),
    eccentricity: number("eccentricity"),
    inclinationDeg: number("inclinationDeg"),
    ascendingNodeDeg: number("ascendingNodeDeg"),
    argPerihelionDeg: number("argPerihelionDeg"),
    ...(isComet && (columns.has("perihelionAu") || !columns.has("semiMajorAxisAu"))
      ? { perihelionAu: number("perihelionAu"), perihelionMjdTt: mjd("perihelionMjdTt") }
      : { semiMajorAxisAu: number("semiMajorAxisAu"), meanAnomalyDeg: number("meanAnomalyDeg") }),
  });
}
