/** Labels that Horizons has had, and today's. */
const FORMER = new Map(
  Object.entries({
    "ObsSub-LON": ["Ob-lon", "Obsrv-lon"],
    "ObsSub-LAT": ["Ob-lat", "Obsrv-lat"],
    "SunSub-LON": ["Sl-lon", "Solar-lon"],
    "SunSub-LAT": ["Sl-lat", "Solar-lat"],
    "1-way_down_LT": ["1-way_LT"],
    "TDB-UT": ["CT-UT"],
    App_Lon_Sun: ["L_s"],
    "vis.": ["v"],
  }).flatMap(([today, labels]) => labels.map((label) => [label, today] as const)),
);

/** The lit fraction beside one of these angles is the other body's, also where it is a bare `Illu%`. */
const LIT_FRACTIONS = new Map([
  ["T-O-M", "MN_Illu%"],
  ["T-O-I", "IB_Illu%"],
]);

/** One heading can stand over two columns: `R.A._____(ICRF)_____DEC`, `T-O-M/MN_Illu%`. */
export function labelsUnder(heading: string): string[] {
  const [, first, frame, second] = /^([A-Za-z.]+)_+(\(.+\))_+([A-Za-z]+)\.?$/.exec(heading) ?? [];
  if (frame) return [`${first}_${frame}`, `${second}_${frame}`];
  if (heading === "ang-sep/v") return ["ang-sep", "vis."];
  return /^T-O-\w\/[^/]+$/.test(heading) ? heading.split("/") : [heading];
}

/**
 * The key by which programs also read a column: the label of a former, refracted or rare one, and for
 * a second lit fraction, its numbered name.
 */
export function aliasOf(labels: string[], index: number): string | undefined {
  const label = labels[index] ?? "";
  if (label === "Illu%") return labels.indexOf(label) < index ? "illuminatedPercent_2" : undefined;
  return FORMER.has(label) || /^(?:r-|T-O-I$|IB_Illu%$)/.test(label) ? label : undefined;
}

/**
 * Drops what varies with the year and the options: `R.A._(ICRF/J2000.0)` and `R.A.___(ICRF)` are both
 * `RA`, and the refracted `r-ObsEcLon` is `ObsEcLon`.
 * @param before - The label to its left.
 */
export function reduce(label: string, before = ""): string {
  if (label === "Illu%") return LIT_FRACTIONS.get(before) ?? label;
  const [, axis = "", frame = ""] = /^([A-Za-z.]+)_*\((.*)\)\.?$/.exec(label) ?? [];
  const coordinate = axis.replaceAll(".", "");
  if (/^Azi/.test(axis)) return "AZ";
  if (/^Elev/.test(axis)) return "EL";
  if (/^sat-/.test(frame)) return axis;
  if (coordinate !== "RA" && coordinate !== "DEC")
    return FORMER.get(label) ?? label.replace(/^r-/, "");
  if (!/app/.test(frame)) return coordinate;
  return `${coordinate} ${/ICRF|FK4|2000|1950/.test(frame) ? "inertial" : "apparent"}`;
}

/** An observer table names its frame only in its labels. */
export const b1950In = (labels: string[]): string | null =>
  labels.some((label) => /^R\.?A.*1950/.test(label)) ? "FK4/B1950" : null;
