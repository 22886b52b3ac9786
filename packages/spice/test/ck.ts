import { ephemerisOf, writeSpk } from "./spk.ts";

/** A clock kernel. By default, clock -9 counts TDB from J2000 in ticks of one second. */
export function clockKernel(changes = {}) {
  const variables = {
    SCLK_DATA_TYPE: 1,
    SCLK01_N_FIELDS: 1,
    SCLK01_MODULI: 1e9,
    SCLK01_OFFSETS: 0,
    SCLK01_OUTPUT_DELIM: 1,
    SCLK_PARTITION_START: 0,
    SCLK_PARTITION_END: 1e9,
    SCLK01_COEFFICIENTS: "0 0 1",
    ...changes,
  };
  const lines = Object.entries(variables).filter(([, values]) => values !== undefined);
  return `\\begindata\n${lines.map(([name, values]) => `${name}_9 = ( ${values} )\n`).join("")}`;
}

export const PROBE = `\\begindata
FRAME_PROBE = -9000
FRAME_-9000_NAME = 'PROBE'
FRAME_-9000_CLASS = 3
FRAME_-9000_CLASS_ID = -9000
FRAME_-9000_CENTER = -9
`;

/** The bytes of a CK of the probe. Its summaries have the shape of an SPK's. */
export function writeCk(segments) {
  const summaries = segments.map(({ type, hasSpin = true, start = 0, end = 100, words }) => {
    return { target: -9000, center: 1, frame: type, type: +hasSpin, start, end, words };
  });
  const bytes = writeSpk(summaries);
  bytes.write("DAF/CK  ");
  return bytes;
}

/** The probe, its clock, and a CK for each list of segments. */
export const probeOf = (...files) => ephemerisOf(PROBE, clockKernel(), ...files.map(writeCk));
