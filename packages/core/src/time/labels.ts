import { DOES_NOT_EXIST, fail } from "./fault.ts";

/** A time scale. `UT`, `GMT` and the names of zones are read as UTC, and `TDT` as TT. */
export type TimeScale = "UTC" | "UT1" | "TAI" | "GPS" | "TT" | "TDB";

/** The words that may stand anywhere around a time, and the text without them. */
export interface Labels {
  rest: string;
  scale: TimeScale | undefined;
  /** East of Greenwich. */
  zoneMinutes: number | undefined;
  /** From 0 for Monday. */
  weekday: number | undefined;
}

const SCALES = new Map<string, TimeScale>([
  ...(["UTC", "UT1", "TAI", "GPS", "TT", "TDB"] as const).map((name) => [name, name] as const),
  ["UT", "UTC"],
  ["GMT", "UTC"],
  ["TDT", "TT"],
]);
/** Hours east. Names that observatories use for different zones, such as CST and IST, are not here. */
const ZONES = new Map(
  Object.entries({
    ...{ EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, HST: -10 },
    ...{ CLT: -4, CLST: -3, CET: 1, CEST: 2, SAST: 2, JST: 9, AEST: 10, AEDT: 11 },
  }),
);
const WEEKDAYS = "MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY".split(" ");
const UNUSABLE: [RegExp, string][] = [
  [/^(ET|CT)$/, "may be a time scale or a zone. Write TDB, or an offset such as -05:00"],
  [/^(CST|IST|BST|AST)$/, "is the name of several zones. Write an offset such as +08:00"],
  [/^(TCB|TCG)$/, "is a time scale that Aeon does not convert. Give TDB, TT or UTC"],
  [/^[BH]M?JD$/, "is corrected for the light time to one target. Give a plain JD"],
];

const WORD = /\(?(UT1(?!\d)|[A-Z]{2,})(?:(?<=UTC?|GMT) ?([+-]\d\d?(?::?\d\d)?)(?![\d:]))?\.?\)?/g;

/** Minutes east of Greenwich, from `+05:30`, `-0330` or `-8`. */
export function offsetMinutes(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d??):?(\d\d)?$/.exec(text) ?? [];
  if (+hours > 23 || +minutes > 59) fail(DOES_NOT_EXIST);
  return (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes);
}

/** The one value that a time gives for something, however often it gives it. */
export function agreed<Value>(first: Value | undefined, second: Value, what: string): Value {
  return first === undefined || first === second ? second : fail(`names two ${what}.`);
}

/** Takes the time scale, the zone's name and the weekday out of text in capitals. */
export function takeLabels(text: string): Labels {
  const labels: Labels = { rest: "", scale: undefined, zoneMinutes: undefined, weekday: undefined };
  const take = (whole: string, word: string, offset: string | undefined): string => {
    const zoneHours = ZONES.get(word);
    const scale = zoneHours === undefined ? SCALES.get(word) : "UTC";
    const weekday = word.length > 2 ? WEEKDAYS.findIndex((name) => name.startsWith(word)) : -1;
    if (scale) labels.scale = agreed(labels.scale, scale, "time scales");
    if (scale === "UTC") {
      const minutes = offset ? offsetMinutes(offset) : (zoneHours ?? 0) * 60;
      labels.zoneMinutes = agreed(labels.zoneMinutes, minutes, "zones");
    }
    if (weekday >= 0) labels.weekday = agreed(labels.weekday, weekday, "weekdays");
    const why = UNUSABLE.find(([pattern]) => pattern.test(word))?.[1];
    if (why) fail(`is not a time that can be used: ${word} ${why}.`);
    return scale || weekday >= 0 ? " " : whole;
  };
  labels.rest = text
    .replace(/(?<=JD)(?=[A-Z])|_/g, " ")
    .replace(WORD, take)
    .replace(/ +/g, " ")
    .replace(/^[ ,]+|[ ,]+$/g, "");
  return labels;
}
