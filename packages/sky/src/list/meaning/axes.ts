import { type Labelled, wordsOf } from "./labels.ts";
import { type AngleUnit, angleUnitOf } from "./units.ts";

// Which columns look like coordinates, each judged by itself.

export type AxisRole = "ra" | "dec" | "coordinates" | "l" | "b";

/** How surely a column holds the target's own coordinate. */
export const SURE = 3;
export const PLAIN = 2;
/** Such as `host_ra` or `alpha`, which count only where nothing plainer does. */
export const LOOSE = 1;

export interface Axis {
  column: Labelled;
  role: AxisRole;
  rank: number;
  /** Undefined if the file declares one that is not known. */
  unit: AngleUnit | undefined;
}

export const RA = "rightascension|rightasc|ra";
export const DEC = "declination|decl|dec|de";
const OTHER_RA = "ascensiondroite|ascensionrecta|ascensioneretta|rektaszension|赤経|赤经";
const OTHER_DEC = "declinaison|declinacion|declinazione|deklination|赤緯|赤纬";
const OWNER = "(?:target|targ|object|obj|source|src|star|coords?|skycoord|s|st|sy|main)?";
const STEMS: [AxisRole, RegExp][] = [
  ["coordinates", new RegExp(`^${OWNER}(?:radec|coordinates?|coords?\\d?|skycoord)()$`)],
  ["ra", new RegExp(`^${OWNER}(?:${OTHER_RA}|${RA}|alpha|α)j?(.*)$`)],
  ["dec", new RegExp(`^${OWNER}(?:${OTHER_DEC}|delta(?=$|deg|dms)|${DEC}|δ)j?(.*)$`)],
  ["l", new RegExp(`^${OWNER}(?:gal(?:actic)?(?:longitude|long?|l)|glong?|gl|lii|l)(.*)$`)],
  ["b", new RegExp(`^${OWNER}(?:gal(?:actic)?(?:latitude|lat|b)|glat|gb|bii|b)(.*)$`)],
];
const UCDS: [AxisRole, RegExp][] = [
  ["ra", /^pos[._]eq[._]ra(?:$|;meta.main|_main)/i],
  ["dec", /^pos[._]eq[._]dec(?:$|;meta.main|_main)/i],
  ["l", /^pos[._]gal(?:actic)?[._]lon(?:$|;meta.main)/i],
  ["b", /^pos[._]gal(?:actic)?[._]lat(?:$|;meta.main)/i],
];
const LOOSE_WORDS: [AxisRole, RegExp][] = [
  ["ra", /^(?:ra|ar|ad|ascension)$/],
  ["dec", /^(?:dec|decl|declination)$/],
  ["coordinates", /^(?:coordinates?|coords?|position|radec)$/],
];
/** Beside a plainer label, these are a radius (`st_rad`), a distance and a spectral index. */
export const TWO_MEANINGS = new RegExp(`^${OWNER}(?:rad$|delta|alpha)`);
/** Words that make a column something other than a mean place. */
const NOT_A_PLACE =
  /^(?:[ed]|err\w*|sig\w*|unc\w*|std\w*|rms|corr|cov|pm|mu|proper|rate|dot|off\w*|delta|diff|shift|min|max|range|size|width|angle|app\w*|now|jnow|date|pix\w*|sun|moon|zenith|sign|units?|format)$/;

function byLabel({ key, label }: Labelled): Omit<Axis, "column"> | undefined {
  // `Δ RA` and `RA/d` would lose their marks in the key.
  if (/Δ|\bd\/|^[BL]$/.test(label)) return undefined;
  // HyperLeda's right ascension is in decimal hours.
  if (/^al(?:1950|2000)$/.test(label)) return { role: "ra", unit: "hours", rank: PLAIN };
  for (const [role, stem] of STEMS) {
    const rest = stem.exec(role === "coordinates" ? key.replace(/gal|ecl/, "") : key)?.[1];
    const unit = rest === undefined ? undefined : angleUnitOf(label, rest);
    if (unit) return { role, unit, rank: TWO_MEANINGS.test(key) ? LOOSE : PLAIN };
  }
  const words = wordsOf(label);
  if (words.some((word) => NOT_A_PLACE.test(word))) return undefined;
  const roles = LOOSE_WORDS.filter(([, stem]) => words.some((word) => stem.test(word)));
  const role = roles[0]?.[0] === "ra" && roles[1]?.[0] === "dec" ? "coordinates" : roles[0]?.[0];
  const isSentence =
    role === "coordinates" && label.replace(/\(.*/, "").trim().split(" ").length > 3;
  return role && !isSentence ? { role, unit: unitInWords(label), rank: LOOSE } : undefined;
}

const unitInWords = (label: string): AngleUnit =>
  wordsOf(label)
    .map((word) => angleUnitOf(word))
    .find((unit) => unit && unit !== "any") ?? "any";

/** A column in a role, with the unit that the user, the file or its label gives it. */
export function asAxis(column: Labelled, role: AxisRole, rank: number): Axis {
  const declared = angleUnitOf(column.unit ?? "");
  const saysMore = declared !== "any" || column.chosenUnit !== undefined;
  const unit = saysMore ? declared : (byLabel(column)?.unit ?? unitInWords(column.label));
  return { column, role, rank, unit };
}

/** The coordinate that a column holds, going by its UCD or else by its label. */
export function axisOf(column: Labelled): Axis | undefined {
  const { ucd = "" } = column;
  const role = UCDS.find(([, pattern]) => pattern.test(ucd))?.[0];
  if (role)
    return asAxis(column, role, /main/i.test(ucd) ? SURE : (byLabel(column)?.rank ?? LOOSE));
  const found = /^stat/i.test(ucd) ? undefined : byLabel(column);
  return found && asAxis(column, found.role, found.rank);
}

/** `host_ra` and `host_dec` both give `host`. */
export const ownerOf = ({ column }: Axis): string =>
  wordsOf(column.label)
    .filter((word) => !angleUnitOf(word) && !LOOSE_WORDS.some(([, stem]) => stem.test(word)))
    .join(" ");
