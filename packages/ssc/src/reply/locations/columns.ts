import { InputError } from "@aeon/core";
import { unreadable } from "../read.ts";
import { readNumber, readRegion, readTime } from "../values.ts";
import type { NumberColumn, RegionColumn, Values } from "./track.ts";

const POINTER_BYTES = 8;
const NEW_TEXT_BYTES = 64;

/** Elements of `Data`. */
const QUANTITIES = new Map<string, NumberColumn>([
  ["RadialLength", "radiusKm"],
  ["MagneticStrength", "fieldStrengthNt"],
  ["NeutralSheetDistance", "neutralSheetDistanceKm"],
  ["BowShockDistance", "bowShockDistanceKm"],
  ["MagnetoPauseDistance", "magnetopauseDistanceKm"],
  ["DipoleLValue", "dipoleL"],
  ["DipoleInvariantLatitude", "dipoleInvariantLatitudeDeg"],
  ["BGseX", "fieldGseXNt"],
  ["BGseY", "fieldGseYNt"],
  ["BGseZ", "fieldGseZNt"],
]);

const REGIONS = new Map<string, RegionColumn>([
  ["SpacecraftRegion", "spacecraftRegion"],
  ["RadialTracedFootpointRegions", "radialRegion"],
  ["NorthBTracedFootpointRegions", "northRegion"],
  ["SouthBTracedFootpointRegions", "southRegion"],
]);

/** Elements of `Coordinates` and `BTraceData`. Their group gives the start of the name. */
const COMPONENTS = new Map([
  ["X", "XKm"],
  ["Y", "YKm"],
  ["Z", "ZKm"],
  ["Latitude", "LatitudeDeg"],
  ["Longitude", "LongitudeDeg"],
  ["LocalTime", "LocalTimeH"],
  ["ArcLength", "ArcLengthKm"],
]);

/** Gathers the repeats of one element. */
export interface ColumnBuilder {
  readonly name: string;
  add(text: string): void;
  finish(): Values;
}

/** What a column tells the reader of the reply. */
interface ColumnHooks {
  /** Gives the value for text that stands in place of a number. */
  notNumber(text: string): number;
  /** Counts the memory that text takes. */
  hold(bytes: number): void;
}

function numberColumn(name: string, read: (text: string) => number): ColumnBuilder {
  let values = new Float64Array(8);
  let length = 0;
  return {
    name,
    add(text) {
      if (length === values.length) {
        const full = values;
        values = new Float64Array(length * 2);
        values.set(full);
      }
      values[length++] = read(text);
    },
    finish: () => values.slice(0, length),
  };
}

function textColumn(name: string, hold: ColumnHooks["hold"]): ColumnBuilder {
  const values: (string | null)[] = [];
  // Each text is a slice that keeps its whole chunk of XML alive, so equal ones are shared.
  const known = new Map<string, string | null>();
  return {
    name,
    add(text) {
      const isNew = !known.has(text);
      hold(isNew ? NEW_TEXT_BYTES + text.length : POINTER_BYTES);
      if (isNew) known.set(text, readRegion(text));
      values.push(known.get(text) ?? null);
    },
    finish: () => values,
  };
}

function readTimeMs(text: string): number {
  try {
    return readTime(text).getTime();
  } catch (error) {
    throw error instanceof InputError ? unreadable(error.message) : error;
  }
}

/** The column for an element. One that Aeon does not know is kept as text, under its own name. */
export function columnFor(
  element: string,
  inGroup: boolean,
  { notNumber, hold }: ColumnHooks,
): ColumnBuilder {
  if (element === "Time") return numberColumn(element, readTimeMs);
  const name = (inGroup ? COMPONENTS : QUANTITIES).get(element);
  if (name) return numberColumn(name, (text) => readNumber(text) ?? notNumber(text));
  return textColumn(REGIONS.get(element) ?? element, hold);
}
