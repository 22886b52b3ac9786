import type { Column, DeclaredFrame } from "../table.ts";

/** What is known of a frame. A key that nothing gives is left out, so that frames merge by spreading. */
export interface Frame {
  /** `other` is any that Aeon does not convert, such as apparent or ecliptic places. */
  system?: "ICRS" | "FK5" | "FK4" | "galactic" | "other";
  /** A year, Besselian for FK4 and else Julian. */
  equinox?: number;
  /** The year at which positions hold. */
  epoch?: number;
  /** For messages, where the system is `other`. */
  words?: string;
}

const SYSTEMS: [NonNullable<Frame["system"]>, RegExp][] = [
  [
    "other",
    /^(?:ecl\w*|\w*ecliptic|app|apparent|j?now|date|altaz|azel|gcrs|cirs|teme|tete|itrs|gappt|supergal\w*|noe|noeterms)$/,
  ],
  ["ICRS", /^icr[sf]$/],
  ["FK4", /^fk4$/],
  ["FK5", /^fk5$/],
  ["galactic", /^(?:gal|galactic)$/],
];
const YEAR = /([JB]?)(?<![\d.])((?:1[89]|2[01])\d\d(?:[.,]\d+)?)(?!\d)/gi;
/** Of Hipparcos and Gaia, whose frame is the ICRS whatever year stands beside them. */
const SURVEY_EPOCHS = [1991.25, 2015, 2015.5, 2016];
/** An equinox without a letter is Besselian up to here. */
const LAST_FK4_YEAR = 1950;

export const isSurveyEpoch = (year: number): boolean => SURVEY_EPOCHS.includes(year);

export const isJ2000 = ({ system, equinox = 2000 }: Frame): boolean =>
  system === "ICRS" || ((system === "FK5" || !system) && equinox === 2000);

function yearsIn(text: string): { isBesselian: boolean; year: number }[] {
  return Array.from(text.matchAll(YEAR), ([, letter = "", figures = ""]) => {
    const year = Number(figures.replace(",", "."));
    return { year, isBesselian: letter ? /b/i.test(letter) : year <= LAST_FK4_YEAR };
  });
}

function systemIn(text: string): Frame {
  const words = text.toLowerCase().split(/[^a-z45]+|(?<=fk[45])|(?=fk[45]|icrs)/);
  const system = SYSTEMS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
  if (system === "other") return { system, words: text };
  return system ? { system } : {};
}

/** Reads words such as `fk4`, `J1975` or SIMBAD's `ICRS,J2016/2000`, which is epoch and equinox. */
export function frameIn(text: string): Frame {
  if (text === "") return {};
  const frame = systemIn(text);
  const years = yearsIn(text);
  const [first, last] = [years[0], years.at(-1)];
  if (!first || !last) return frame;
  if (frame.system === "ICRS" || frame.system === "galactic") {
    return first.year === 2000 ? frame : { ...frame, epoch: first.year };
  }
  const epoch = first.year === last.year ? {} : { epoch: first.year };
  return { ...(last.isBesselian && { system: "FK4" }), ...frame, equinox: last.year, ...epoch };
}

export function declaredFrame({
  system = "",
  equinox = "",
  epoch = "",
}: DeclaredFrame = {}): Frame {
  const [year] = epoch ? yearsIn(epoch) : [];
  const frame = { ...frameIn(equinox), ...frameIn(system), ...(year && { epoch: year.year }) };
  return system && !frame.system && !frame.equinox ? { system: "other", words: system } : frame;
}

/** What a column says of its frame: in its label, its unit, its description, or outright. */
export function frameOfColumn({ label, unit = "", description = "", frame }: Column): Frame {
  // In `gal_ra`, the word means a galaxy.
  const inLabel = frameIn(`${label.replace(/^gal(?=[ _](?:ra|de))/i, "")} ${unit}`.trim());
  const { equinox = 0, ...rest } = inLabel;
  const [, epoch = ""] = /\bEp(?:och)?\s?=\s?(\S+)/i.exec(description) ?? [];
  const [described = ""] = /\b(?:FK4|B1950)\b|\(1950(?:\.0)?\)/.exec(description) ?? [];
  return {
    ...(/2000|ICR/.test(description + label) ? {} : frameIn(described)),
    ...(isSurveyEpoch(equinox) && !rest.system ? { epoch: equinox } : inLabel),
    ...declaredFrame({ epoch }),
    ...declaredFrame(frame),
  };
}

/** `ICRS`, `FK4 B1950`, `FK5 J1975`. */
export function describeFrame(frame: Frame): string {
  const { system, equinox, words = "" } = frame;
  if (isJ2000(frame)) return "ICRS";
  if (system === "FK4") return `FK4 B${equinox ?? 1950}`;
  if (system === "other") return words;
  return system === "galactic" ? system : `FK5 J${equinox}`;
}
