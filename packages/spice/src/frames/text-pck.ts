// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { BLOCK } from "../route.ts";
import { setBodyAngles, setBodyMatrices } from "./body-angles.ts";
import type { FrameContext } from "./context.ts";
import { Keywords } from "./keywords.ts";
import { type BlockLink, type FrameDefinition, J2000, neverMissing } from "./link.ts";
import { DEGREE } from "./matrix.ts";
import { type PackedTerms, type PeriodicTerm, packTerms, sumTerms } from "./periodic-terms.ts";

const DAY_S = 86_400;
const CENTURY_DAYS = 36_525;
const CENTURY_S = CENTURY_DAYS * DAY_S;
const J2000_JD = 2_451_545;

const centuries = new Float64Array(BLOCK);
/** Three for each time of a block, or three for one time and then their rates. */
const angles = new Float64Array(3 * BLOCK);

/** A planet and its moons share their phases, epoch and base frame, under their barycentre's id. */
function systemOf(body: number): number {
  if (body >= 100 && body <= 999) return Math.floor(body / 100);
  return body >= 10_000 && body <= 99_999 ? Math.floor(body / 10_000) : body;
}

function quadratic(body: Keywords, key: string): number[] {
  const [constant = 0, linear = 0, square = 0, ...more] = body.numbers(key);
  if (more.length > 0) throw body.fault(key, "may hold at most 3 numbers");
  return [constant, linear, square];
}

/** The periodic terms, less those that are all zero. */
function termsOf(body: Keywords, system: Keywords): PeriodicTerm[] {
  const amplitudes = ["RA", "DEC", "PM"].map((angle) =>
    body.has(`NUT_PREC_${angle}`) ? body.numbers(`NUT_PREC_${angle}`) : [],
  );
  const count = Math.max(...amplitudes.map((list) => list.findLastIndex(Boolean) + 1));
  if (count === 0) return [];
  const degree = system.has("MAX_PHASE_DEGREE") ? system.number("MAX_PHASE_DEGREE") : 1;
  if (![1, 2, 3].includes(degree)) throw system.fault("MAX_PHASE_DEGREE", "must be 1, 2 or 3");
  const phases = system.has("NUT_PREC_ANGLES") ? system.numbers("NUT_PREC_ANGLES") : [];
  if (phases.length < count * (degree + 1)) {
    const reason = `must give the phases of ${count} periodic terms. A text PCK would set it`;
    throw system.fault("NUT_PREC_ANGLES", reason);
  }
  return Array.from({ length: count }, (_, term) => ({
    phase: phases.slice(term * (degree + 1), (term + 1) * (degree + 1)),
    amplitudes: amplitudes.map((list) => list[term] ?? 0),
  })).filter((term) => term.amplitudes.some(Boolean));
}

/** A body's orientation as the IAU gives it: polynomials and periodic terms for pole and meridian. */
export class TextPckLink implements BlockLink {
  readonly parent: number;
  readonly #epochEt: number;
  /** Of RA and Dec in centuries, and of the meridian in days. */
  readonly #polynomials: Float64Array;
  readonly #terms: PackedTerms;

  constructor(frame: FrameDefinition, { pool, definitions }: FrameContext) {
    const body = new Keywords(pool, frame.name, [`BODY${frame.classId}_`]);
    const system = new Keywords(pool, frame.name, [`BODY${systemOf(frame.classId)}_`]);
    // The short spelling is for ids so long that the other passes the limit of 32 characters.
    const setting = (key: string): number | undefined => {
      const spelling = [`CONSTANTS_${key}`, `CONSTS_${key}`].find((name) => system.has(name));
      return spelling === undefined ? undefined : system.number(spelling);
    };
    this.parent = definitions.idFor(frame, setting("REF_FRAME") ?? J2000);
    this.#epochEt = ((setting("JED_EPOCH") ?? J2000_JD) - J2000_JD) * DAY_S;
    this.#polynomials = Float64Array.from(
      ["POLE_RA", "POLE_DEC", "PM"].flatMap((key) => quadratic(body, key)),
    );
    this.#terms = packTerms(termsOf(body, system));
  }

  at(times: Float64Array, index: number, withRate: boolean, transform: Float64Array): number {
    this.#setAngles(times, index, 1, withRate);
    setBodyAngles(angles, withRate, transform);
    return this.parent;
  }

  rotations(times: Float64Array, count: number, output: Float64Array, at: number): void {
    this.#setAngles(times, 0, count, false);
    setBodyMatrices(angles, count, output, at);
  }

  gap = neverMissing;

  parents(): number[] {
    return [this.parent];
  }

  /** Each step is taken for all times before the next, so that none waits for the one before. */
  #setAngles(times: Float64Array, first: number, count: number, withRate: boolean): void {
    const c = this.#polynomials;
    const epochEt = this.#epochEt;
    const sums = angles;
    for (let i = 0; i < count; i++) {
      centuries[i] = (times[first + i]! - epochEt) / DAY_S / CENTURY_DAYS;
    }
    sumTerms(this.#terms, centuries, count, withRate, sums);
    for (let i = 0, k = 0; i < count; i++, k += 3) {
      const days = (times[first + i]! - epochEt) / DAY_S;
      const t = centuries[i]!;
      const ra = sums[k]! + (c[0]! + t * (c[1]! + t * c[2]!));
      const dec = sums[k + 1]! + (c[3]! + t * (c[4]! + t * c[5]!));
      const meridian = (sums[k + 2]! + (c[6]! + days * (c[7]! + days * c[8]!))) * DEGREE;
      sums[k] = Math.PI / 2 + ra * DEGREE;
      sums[k + 1] = Math.PI / 2 - dec * DEGREE;
      // Taking off whole turns in this plain way rounds as CSPICE is seen to, a century of turns away.
      sums[k + 2] = meridian - 2 * Math.PI * Math.trunc(meridian / (2 * Math.PI));
      if (!withRate) continue;
      sums[3] = ((sums[3]! + c[1]! + 2 * t * c[2]!) / CENTURY_S) * DEGREE;
      sums[4] = ((sums[4]! + c[4]! + 2 * t * c[5]!) / CENTURY_S) * -DEGREE;
      sums[5] = (sums[5]! / CENTURY_S + (c[7]! + 2 * days * c[8]!) / DAY_S) * DEGREE;
    }
  }
}
