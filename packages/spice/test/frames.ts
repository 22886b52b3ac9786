import { moving, writeSpk } from "./spk.ts";

const lines = (prefix, text) =>
  text
    .split(";")
    .map((line) => `${prefix}${line.trim()}\n`)
    .join("");

/** A text kernel that defines one frame, given its class and its keywords apart by semicolons. */
export function frame(name, id, frameClass, keywords, center = 399) {
  const prefix = { 2: `BODY${id}_`, 4: `TKFRAME_${id}_` }[frameClass] ?? `FRAME_${id}_`;
  const head = `NAME = '${name}'; CLASS = ${frameClass}; CLASS_ID = ${id}; CENTER = ${center}`;
  const body = keywords ? lines(prefix, keywords) : "";
  return `\\begindata\nFRAME_${name} = ${id}\n${lines(`FRAME_${id}_`, head)}${body}`;
}

export const alias = (name, id, base) =>
  frame(name, id, 4, `RELATIVE = '${base}'; SPEC = 'MATRIX'; MATRIX = (1 0 0 0 1 0 0 0 1)`);

export const dynamic = (name, id, family, keywords) =>
  frame(
    name,
    id,
    5,
    `RELATIVE = 'J2000'; DEF_STYLE = 'PARAMETERIZED'; FAMILY = '${family}'; ${keywords}`,
  );

/** The bytes of a binary PCK with one type 2 segment, in which a body turns evenly about z. */
export function writePck({ classId = 3000, base = 17, radPerS = 1e-3, start = -1000, end = 1000 }) {
  const [middle, radius] = [(start + end) / 2, (end - start) / 2];
  const angles = [0.3, 0, 0.4, 0, radPerS * middle, radPerS * radius];
  const words = [middle, radius, ...angles, start, 2 * radius, 8, 1];
  const bytes = writeSpk([{ target: classId, center: base, frame: 2, type: 0, start, end, words }]);
  // A PCK's summary has one integer less before its addresses.
  bytes.write("DAF/PCK ");
  bytes.writeInt32LE(5, 12);
  bytes.copyWithin(2048 + 52, 2048 + 56, 2048 + 64);
  return bytes;
}

/** The Sun, the Earth, the Moon and a station, on straight lines in different frames. */
export const BODIES = [
  moving({ target: 10, x: 1e6, vx: 0.01, frame: 13 }),
  moving({ target: 3, x: 1.5e8, vx: 2 }),
  moving({ target: 399, center: 3, vx: 30, frame: 16 }),
  moving({ target: 301, center: 399, x: 4e5, vx: 1, frame: 13 }),
  moving({ target: 399_014, center: 399, x: 6378, frame: 10_013 }),
];

const towards = (vector, kind, target, correction) =>
  `${vector}_VECTOR_DEF = '${kind}'; ${vector}_OBSERVER = 'EARTH'; ${vector}_TARGET = '${target}'; ${vector}_ABCORR = '${correction}'`;
const OF_DATE = "PREC_MODEL = 'EARTH_IAU_1976'";

/** A made-up frame of each kind. */
export const FRAMES = [
  "\\begindata\n",
  lines("BODY399_", "POLE_RA = (0 -0.641); POLE_DEC = (90 -0.557); PM = (190.147 360.9856235)"),
  lines("BODY301_", "POLE_RA = 270; POLE_DEC = 66; PM = (38 13.2 1e-9); RADII = (1900 1800 1700)"),
  lines("BODY301_", "NUT_PREC_RA = (-3.8 0.1); NUT_PREC_DEC = 1.5; NUT_PREC_PM = (3.5 0.2)"),
  lines("BODY3_", "MAX_PHASE_DEGREE = 2; NUT_PREC_ANGLES = (125 -1935 2 250 477000 3)"),
  frame(
    "ROCK",
    2_000_777,
    2,
    "POLE_RA = 10; POLE_DEC = 20; PM = (30 900); CONSTANTS_REF_FRAME = 17; CONSTANTS_JED_EPOCH = 2455000",
    10,
  ),
  frame(
    "TOPO",
    1_399_014,
    4,
    "RELATIVE = 'IAU_EARTH'; SPEC = 'ANGLES'; UNITS = 'DEGREES'; AXES = (3 2 3); ANGLES = (-20 -55 180)",
    399_014,
  ),
  frame(
    "ROUNDED",
    -1,
    4,
    "RELATIVE = 'FK4'; SPEC = 'MATRIX'; MATRIX = (0.87 0.5 0 -0.5 0.87 0.01 0 0 1)",
  ),
  frame("TURNED", -2, 4, "RELATIVE = 'ROUNDED'; SPEC = 'QUATERNION'; Q = (0.5 0.1 -0.7 0.5)"),
  dynamic(
    "GSE",
    -3,
    "TWO-VECTOR",
    `PRI_AXIS = 'X'; ${towards("PRI", "OBSERVER_TARGET_POSITION", "SUN", "LT+S")}; SEC_AXIS = '-Y'; ${towards("SEC", "OBSERVER_TARGET_VELOCITY", "SUN", "NONE")}; SEC_FRAME = 'J2000'`,
  ),
  dynamic(
    "NADIR",
    -4,
    "TWO-VECTOR",
    `PRI_AXIS = '-Z'; ${towards("PRI", "TARGET_NEAR_POINT", "MOON", "CN")}; SEC_AXIS = 'Y'; SEC_VECTOR_DEF = 'CONSTANT'; SEC_FRAME = 'IAU_EARTH'; SEC_SPEC = 'RA/DEC'; SEC_UNITS = 'DEGREES'; SEC_RA = 40; SEC_DEC = 50`,
  ),
  dynamic(
    "TRUE",
    -5,
    "TRUE_EQUATOR_AND_EQUINOX_OF_DATE",
    `${OF_DATE}; NUT_MODEL = 'EARTH_IAU_1980'; ROTATION_STATE = 'ROTATING'`,
  ),
  dynamic(
    "FROZEN",
    -6,
    "MEAN_ECLIPTIC_AND_EQUINOX_OF_DATE",
    `${OF_DATE}; OBLIQ_MODEL = 'EARTH_IAU_1980'; FREEZE_EPOCH = @2030-JAN-1`,
  ),
  dynamic(
    "SPUN",
    -7,
    "EULER",
    "EPOCH = 100; AXES = (3 1 3); UNITS = 'DEGREES'; ANGLE_1_COEFFS = (1 0.1); ANGLE_2_COEFFS = 20; ANGLE_3_COEFFS = (3 0 1e-4)",
  ),
  dynamic(
    "STILL",
    -8,
    "PRODUCT",
    "FROM_FRAMES = ('IAU_MOON' 'J2000'); TO_FRAMES = ('FK4' 'SPUN'); ROTATION_STATE = 'INERTIAL'",
  ),
  frame("EITHER", -9, 6, "ALIGNED_WITH = ('TOPO' 'SPUN'); START = (-900 600); STOP = (900 700)"),
].join("");
