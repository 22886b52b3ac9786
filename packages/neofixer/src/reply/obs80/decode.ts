import { AU_KM, designationInColumns, findDesignation, InputError, type Vector3 } from "@aeon/core";
import type {
  Astrometry,
  Observation,
  ObservationBase,
  RadarObservation,
  SpacecraftObservation,
} from "../astrometry/observation.ts";
import * as fields from "./fields.ts";

/** The kind of each type that takes a second line, whose type is the same letter in lower case. */
export const TWO_LINE_KINDS: Readonly<Record<string, Observation["kind"]>> = {
  S: "spacecraft",
  T: "spacecraft",
  V: "roving",
  W: "roving",
  R: "radar",
  Q: "radar",
};

/** The line or lines of one observation. */
export interface RecordLines {
  line: number;
  first: string;
  second?: string;
}

const station = (line: string, first: number): string =>
  fields.match(line, [first, first + 2, "an observatory code"], /^[0-9A-Za-z]{3}$/)[0];

/** Outside the MPC, a number may be padded with blanks, and a name unpacked or at the left. */
const designationIn = fields.unlessRepeated((written) => {
  const columns = written.replace(
    /^(?: {1,4}\d{1,4}| {1,3}\d{1,3}[PDI])(?<=^.{5})(?= {7}|[IJK_]\w{6})/,
    (number) => number.replaceAll(" ", "0"),
  );
  return designationInColumns(columns) ?? findDesignation(columns.trim());
});

function base({ line, first }: RecordLines): ObservationBase {
  const designation = designationIn(first.slice(0, 12));
  if (!designation) throw fields.misfit(first, [1, 12, "a packed designation"]);
  return {
    line,
    object: designation.unpacked,
    packed: designation.packed,
    provisional: designation.provisional ?? null,
    discovery: first[12] === "*",
    note: fields.optionalText(first, 14),
    type: fields.optionalText(first, 15) ?? "P",
    time: fields.time(first),
    reference: fields.optionalText(first, 73, 77),
    station: station(first, 78),
  };
}

function astrometry(line: string): Astrometry {
  return {
    raDeg: fields.ra(line),
    decDeg: fields.dec(line),
    ...fields.photometry(line),
    catalogue: fields.optionalText(line, 72),
  };
}

function spacecraft(second: string): Pick<SpacecraftObservation, "observerKm" | "observerAu"> {
  const [unit] = fields.match(second, [33, 33, "1 for km or 2 for au"], /[12]/);
  const position = (scale: number): Vector3 => {
    const axis = (first: number): number =>
      scale * fields.decimal(second, [first, first + 11, "a coordinate of the spacecraft"]);
    return [axis(35), axis(47), axis(59)];
  };
  return unit === "1"
    ? { observerKm: position(1), observerAu: null }
    : { observerKm: position(AU_KM), observerAu: position(1) };
}

function radar(common: ObservationBase, first: string, second: string): RadarObservation {
  const delayUs = fields.impliedDecimal(first, [33, 47, "a delay"]);
  const dopplerHz = fields.impliedDecimal(first, [48, 62, "a Doppler shift"]);
  if (delayUs === null && dopplerHz === null) {
    throw new InputError("The radar record has neither a delay nor a Doppler shift.");
  }
  const [, whole, tenths] = fields.match(first, [63, 68, "a frequency"], /^ *(\d+)([\d ])$/);
  const [further] = fields.match(second, [63, 68, "more digits of the frequency"], /^\d* *$/);
  const [bounce] = fields.match(second, [33, 33, "S for surface or C for centre of mass"], /[SC]/);
  return {
    kind: "radar",
    ...common,
    // Echoes are timed on a whole second, which six decimals of a day cannot quite hold.
    time: new Date(Math.round(common.time.getTime() / 1000) * 1000),
    delayUs,
    delaySigmaUs: fields.impliedDecimal(second, [34, 47, "an uncertainty of the delay"]),
    dopplerHz,
    dopplerSigmaHz: fields.impliedDecimal(second, [48, 62, "an uncertainty of the Doppler shift"]),
    frequencyMhz: Number(`${whole}.${tenths}${further}`.replaceAll(" ", "0")),
    transmitter: station(first, 69),
    bounce: bounce === "S" ? "surface" : "centre-of-mass",
  };
}

/** @throws InputError, which names the columns at fault. */
export function decode(record: RecordLines): Observation {
  const { first, second } = record;
  const common = base(record);
  const kind = TWO_LINE_KINDS[common.type];
  if (second === undefined) {
    // Alone, a T is a transit circle.
    if (!kind || common.type === "T") return { kind: "optical", ...common, ...astrometry(first) };
    throw new InputError(
      `This ${kind} record lacks its second line, of type "${common.type.toLowerCase()}" with the same object, date and station.`,
    );
  }
  if (kind === "radar") return radar(common, first, second);
  if (kind === "spacecraft")
    return { kind, ...common, ...astrometry(first), ...spacecraft(second) };
  return {
    kind: "roving",
    ...common,
    ...astrometry(first),
    longitudeDeg: fields.decimal(second, [35, 44, "a longitude"], 360),
    latitudeDeg: fields.decimal(second, [46, 55, "a latitude"], 90),
    heightM: fields.decimal(second, [57, 61, "a height in metres"]),
  };
}
