import { QUANTITIES } from "../facts/quantities.ts";
import { angleReader, type Field, numberField, readText, unknownField } from "./fields.ts";
import { aliasOf, reduce } from "./labels.ts";

const NAMES = new Map<string, string>(
  Object.values(QUANTITIES).flatMap(([, columns]) =>
    Object.entries(columns).map(([name, label]) => [label, name] as const),
  ),
);
const TEXT_NAMES = new Map([
  ["/r", "elongationSide"],
  ["vis.", "primaryVisibility"],
  ["Cnst", "constellation"],
]);
/** The columns that have no label, in their order. */
const MARKERS = ["sunMarker", "moonMarker", "nearSideMarker", "litMarker"];

/** Degrees, or hours for a name in hours, in the first part of a sexagesimal value. */
export function sexagesimalUnit(label: string): number | undefined {
  const reduced = reduce(label);
  if (/^RA( |$)/.test(reduced)) return 15;
  return /^DEC( |$)|^L_Ap_/.test(reduced) ? 1 : undefined;
}

/** Whether Aeon knows how many words a cell under this label has. */
export const isKnown = (label: string): boolean =>
  NAMES.has(reduce(label)) || TEXT_NAMES.has(reduce(label));

/** @param sample - The cells of a row. A range in km differs from one in au by its exponent alone. */
export function observerFields(labels: string[], sample: string[]): Field[] {
  const markers = [...MARKERS];
  return labels.map((label, index) => {
    if (label === "") return { name: markers.shift() ?? "marker", read: readText };
    const reduced = reduce(label, labels[index - 1]);
    const text = TEXT_NAMES.get(reduced);
    const alias = aliasOf(labels, index);
    if (text) return { name: text, label, read: readText, alias };
    const inKm = sample[index]?.includes("E") ? NAMES.get(`${label} km`) : undefined;
    const name = inKm ?? NAMES.get(reduced);
    if (!name) return unknownField(label);
    const unit = sexagesimalUnit(label);
    return { ...numberField(name, label, unit ? angleReader(unit) : undefined), alias };
  });
}
