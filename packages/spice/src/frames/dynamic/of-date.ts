// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { NUTATION_TERMS } from "../../facts/nutation.ts";
import { J2000 } from "../link.ts";
import { ARCSECOND, invert, setIdentity, turn } from "../matrix.ts";
import { type Family, polynomial } from "./family.ts";

/** In rad and rad/s. */
type Angle = [value: number, rate: number];
type Turn = [axis: number, sign: number, angle: Angle];

const CENTURY_S = 36_525 * 86_400;
const CIRCLE = 1_296_000;

// Polynomials in centuries from J2000, in arcseconds: the precession and obliquity of Lieske et al.
// (1977), and the arguments l, l′, F, D and Ω of the IAU 1980 nutation (Seidelmann 1982).
const ZETA = [0, 2306.2181, 0.30188, 0.017998];
const Z = [0, 2306.2181, 1.09468, 0.018203];
const THETA = [0, 2004.3109, -0.42665, -0.041833];
const OBLIQUITY = [84_381.448, -46.815, -0.00059, 0.001813];
const ARGUMENTS = [
  [485_866.733, 1325 * CIRCLE + 715_922.633, 31.31, 0.064],
  [1_287_099.804, 99 * CIRCLE + 1_292_581.224, -0.577, -0.012],
  [335_778.877, 1342 * CIRCLE + 295_263.137, -13.257, 0.011],
  [1_072_261.307, 1236 * CIRCLE + 1_105_601.328, -6.891, 0.019],
  [450_160.28, -5 * CIRCLE - 482_890.539, 7.455, 0.008],
];

function angleAt(arcseconds: number[], et: number): Angle {
  const [value, slope] = polynomial(arcseconds, et / CENTURY_S);
  return [value * ARCSECOND, (slope * ARCSECOND) / CENTURY_S];
}

let terms: number[][] | undefined;

function nutationAt(et: number): [longitude: Angle, obliquity: Angle] {
  terms ??= NUTATION_TERMS.split(";", 106).map((term) => term.trim().split(" ").map(Number));
  const fundamental = ARGUMENTS.map((argument) => angleAt(argument, et));
  const longitude: Angle = [0, 0];
  const obliquity: Angle = [0, 0];
  for (const term of terms) {
    let [phase, rate] = [0, 0];
    for (let k = 0; k < 5; k++) {
      phase += term[k]! * fundamental[k]![0];
      rate += term[k]! * fundamental[k]![1];
    }
    const [sin, cos] = [Math.sin(phase) * 1e-4 * ARCSECOND, Math.cos(phase) * 1e-4 * ARCSECOND];
    const inLongitude = term[5]! + (term[6]! * et) / CENTURY_S;
    const inObliquity = term[7]! + (term[8]! * et) / CENTURY_S;
    // As in SPICE, the rates leave out the drift of the amplitudes, which is 3e-17 rad/s.
    longitude[0] += inLongitude * sin;
    longitude[1] += inLongitude * cos * rate;
    obliquity[0] += inObliquity * cos;
    obliquity[1] -= inObliquity * sin * rate;
  }
  return [longitude, obliquity];
}

/** Sets the transform to J2000 from the frame to which turns lead from the mean equator of date. */
function setOfDate(et: number, further: Turn[], transform: Float64Array): void {
  const precession: Turn[] = [
    [2, -1, angleAt(ZETA, et)],
    [1, 1, angleAt(THETA, et)],
    [2, -1, angleAt(Z, et)],
  ];
  setIdentity(transform);
  for (const [axis, sign, [value, rate]] of [...precession, ...further]) {
    turn(transform, axis, sign * value, sign * rate);
  }
  invert(transform, true);
}

/**
 * @param model - The keyword of the IAU 1980 model that the family needs beside precession, if any.
 * @param further - The turns that lead on from the mean equator of date.
 */
function ofDate(model: string | undefined, further: (et: number) => Turn[]): Family {
  return ({ keywords }) => {
    keywords.choice("PREC_MODEL", { EARTH_IAU_1976: true });
    if (model) keywords.choice(model, { EARTH_IAU_1980: true });
    if (!keywords.has("ROTATION_STATE") && !keywords.has("FREEZE_EPOCH")) {
      throw keywords.fault("ROTATION_STATE", "or a FREEZE_EPOCH must be set");
    }
    return {
      parent: J2000,
      uses: [],
      write: (et, _withRate, transform) => setOfDate(et, further(et), transform),
    };
  };
}

export const meanEquator: Family = ofDate(undefined, () => []);

export const meanEcliptic: Family = ofDate("OBLIQ_MODEL", (et) => [[0, 1, angleAt(OBLIQUITY, et)]]);

function nutation(et: number): [Turn, Turn, Turn] {
  const mean = angleAt(OBLIQUITY, et);
  const [longitude, obliquity] = nutationAt(et);
  return [
    [0, 1, mean],
    [2, -1, longitude],
    [0, -1, [mean[0] + obliquity[0], mean[1] + obliquity[1]]],
  ];
}

export const trueEquator: Family = ofDate("NUT_MODEL", nutation);

/** Sets the transform to J2000 from the true equator and mean equinox, the frame of SGP4. */
export function setTeme(et: number, transform: Float64Array): void {
  const turns = nutation(et);
  const [[longitude, longitudeRate], [tilt, tiltRate]] = [turns[1][2], turns[2][2]];
  const equinoxes: Angle = [
    Math.atan(Math.tan(longitude) * Math.cos(tilt)),
    longitudeRate * Math.cos(tilt) - longitude * Math.sin(tilt) * tiltRate,
  ];
  setOfDate(et, [...turns, [2, 1, equinoxes]], transform);
}
