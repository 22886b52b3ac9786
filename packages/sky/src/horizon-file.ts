import { decodeText, InputError, quote, wrapDeg } from "@aeon/core";

type Point = [azimuthDeg: number, altitudeDeg: number];

const MOST_LINES = 100_000;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** A spreadsheet's `#N/A` is a missing value, not a comment. */
const COMMENT = /#(?!N\/A|[A-Z/0]+[!?]).*|^\s*(?:;|\/\/).*/;
/** Words after the numbers, such as what stands there. */
const REMARK = /(?<=\d)[,;|\s]+\p{L}.*/u;
const ALTITUDE_FIRST = /^(?:alt|el|height)\w*\W+(?:deg\w*\W+)?az/i;
const OTHER_MEASURE = /zenith|\bzd\b|\brad(?:ians?)?\b|_rad\b|\bha\b|hour|\bdec/i;

/** Where blanks or semicolons divide the fields, a comma between digits is a decimal point. */
function fieldsOf(line: string): string[] {
  const bare = line.replace(/["°]/g, "").replaceAll("−", "-").replace(REMARK, "").trim();
  const hasOtherDivider = /[;|]|[^,\s]\s+[^,\s]/.test(bare);
  const pointed = hasOtherDivider ? bare.replace(/(?<=\d),(?=\d)/g, ".") : bare;
  return pointed.split(/[\s,;|]+/).filter(Boolean);
}

/**
 * Reads a horizon mask for `Site.horizonMask`. Each line has an azimuth, from north through east, and
 * an altitude, in degrees, as Stellarium, N.I.N.A. and spreadsheets save them. A header may name the
 * two in either order, and `#` starts a comment. At most 100,000 lines are read.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { planner, readHorizon } from "@aeon/sky";
 * import { findSite } from "@aeon/sky/sites";
 *
 * const m42 = siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" });
 * const site = { ...findSite("lick"), horizonMask: readHorizon("az,alt\n0,10\n120,35\n200,5") };
 * console.log(planner(site, { date: "2026-12-20" }).windows(m42));
 * ```
 * @throws InputError that names the line.
 */
export function readHorizon(
  source: string | Uint8Array,
): [azimuthDeg: number, altitudeDeg: number][] {
  const text = typeof source === "string" ? source : decodeText(source).text;
  const lines = text.split(/\r\n?|\n/);
  if (lines.length > MOST_LINES) {
    throw new InputError(`The horizon has ${lines.length} lines, but the limit is ${MOST_LINES}.`);
  }
  const points: Point[] = [];
  let isSwapped = false;
  for (const [index, line] of lines.entries()) {
    const refuse = (why: string): never => {
      throw new InputError(`Line ${index + 1}, ${quote(line.trim())}, ${why}`);
    };
    const fields = fieldsOf(line.replace(COMMENT, ""));
    const isHeader = points.length === 0 && !fields.some((field) => /^[+-]?\.?\d/.test(field));
    if (isHeader) {
      if (OTHER_MEASURE.test(fields.join(" ")))
        refuse("names other columns than azimuth and altitude in degrees.");
      if (/az/i.test(line)) isSwapped = ALTITUDE_FIRST.test(line.replace(/^\W+/, ""));
    }
    if (isHeader || fields.length === 0) continue;
    if (fields.length !== 2 || !fields.every((field) => NUMBER.test(field))) {
      refuse("is not an azimuth and an altitude in degrees.");
    }
    const [azimuthDeg = 0, altitudeDeg = 0] = (isSwapped ? fields.reverse() : fields).map(Number);
    if (Math.abs(azimuthDeg) > 360) refuse("has an azimuth beyond 360°.");
    if (Math.abs(altitudeDeg) > 90)
      refuse("has an altitude beyond 90°. If altitude comes first, add the header alt,az.");
    points.push([azimuthDeg < 0 ? wrapDeg(azimuthDeg) : azimuthDeg, altitudeDeg]);
  }
  if (points.length === 0)
    throw new InputError("The horizon has no line with an azimuth and an altitude.");
  return points;
}
