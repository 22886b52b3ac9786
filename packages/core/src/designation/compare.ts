import type { Designation } from "./designation.ts";

/**
 * What two designations tell by themselves. `numbered-since` means that the first is provisional, and
 * the second a number that it may have been given. Only a catalogue can settle that, or `unknown`.
 */
export type DesignationMatch = "same" | "different" | "numbered-since" | "unknown";

/** Bodies that the MPC numbers both as minor planets and as comets, and the interstellar ones. */
const TWINS: Readonly<Record<string, string>> = {
  "95P": "2060",
  "107P": "4015",
  "133P": "7968",
  "174P": "60558",
  "176P": "118401",
  "282P": "323137",
  "288P": "300163",
  "362P": "457175",
  "433P": "248370",
  "1I": "2017 U1",
  "2I": "2019 Q4",
  "3I": "2025 N1",
};

/** The minor planet's number of a comet that has both: 2060 for 95P/Chiron. */
export function minorPlanetNumber({ kind, unpacked }: Designation): number | undefined {
  const number = Number(kind === "numbered" ? unpacked : TWINS[unpacked]);
  return Number.isInteger(number) ? number : undefined;
}

const FRAGMENT = /(?<=[\dPDI])(?<! P)-[A-Z]{1,2}$/;
const fragmentOf = ({ unpacked }: Designation): string => FRAGMENT.exec(unpacked)?.[0] ?? "";

/** Drops the fragment, and the type letter, which changes when a body is found active or is lost. */
function parentKey(unpacked: string): string {
  const key = unpacked
    .replace(FRAGMENT, "")
    .replace(/^[CPDXAI]\//, "")
    .replace(/^A(?=\d{3} )/, "1")
    .replace(/^(\d+)D$/, "$1P");
  return Object.hasOwn(TWINS, key) ? `${TWINS[key]}` : key;
}

const keysOf = ({ unpacked, provisional }: Designation): string[] =>
  (provisional ? [unpacked, provisional] : [unpacked]).map(parentKey);

/** Tells whether a body that a service gave is the one that was asked for. A fragment is not its parent. */
export function compareDesignations(asked: Designation, found: Designation): DesignationMatch {
  const [askedKeys, foundKeys] = [keysOf(asked), keysOf(found)];
  const isSamePiece = fragmentOf(asked) === fragmentOf(found);
  const haveNumbers = asked.kind === found.kind && asked.kind.startsWith("numbered");
  if (haveNumbers && askedKeys[0] !== foundKeys[0]) return "different";
  if (askedKeys.some((key) => foundKeys.includes(key))) return isSamePiece ? "same" : "different";
  if (!asked.kind.startsWith("provisional") || !isSamePiece || found.provisional) return "unknown";
  const isItsYear = asked.unpacked.startsWith(`${found.unpacked} `);
  const expected = /^[PD]\//.test(asked.unpacked) ? "numbered-comet" : "numbered";
  const canBeNumbered = asked.kind === "provisional" || expected === "numbered-comet";
  return canBeNumbered && found.kind === expected && !isItsYear ? "numbered-since" : "unknown";
}
