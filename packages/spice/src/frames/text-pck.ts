// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { fromPoleDegrees, setBodyAngles } from "./body-angles.ts";
import type { FrameContext } from "./context.ts";
import { Keywords } from "./keywords.ts";
import { type FrameDefinition, J2000, type Link, neverMissing } from "./link.ts";
import { DEGREE } from "./matrix.ts";
import { sinesAndCosines } from "./sines.ts";

const DAY_S = 86_400;
const CENTURY_DAYS = 36_525;
const CENTURY_S = CENTURY_DAYS * DAY_S;
const J2000_JD = 2_451_545;
/** A term has the four coefficients of its phase, then its amplitudes in RA, Dec and meridian. */
const TERM_SIZE = 7;

const angles = new Float64Array(6);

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
function termsOf(body: Keywords, system: Keywords): number[] {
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
  return Array.from({ length: count }, (_, term) => {
    const own = amplitudes.map((list) => list[term] ?? 0);
    const phase = [0, 1, 2, 3].map((k) => (k > degree ? 0 : phases[term * (degree + 1) + k]!));
    return own.some(Boolean) ? [...phase, ...own] : [];
  }).flat();
}

/** A body's orientation as the IAU gives it: polynomials and periodic terms for pole and meridian. */
export class TextPckLink implements Link {
  readonly #parent: number;
  readonly #epochEt: number;
  /** Of RA and Dec in centuries, and of the meridian in days. */
  readonly #polynomials: Float64Array;
  readonly #terms: Float64Array;
  readonly #phases: Float64Array;
  readonly #pairs: Float64Array;

  constructor(frame: FrameDefinition, { pool, definitions }: FrameContext) {
    const body = new Keywords(pool, frame.name, [`BODY${frame.classId}_`]);
    const system = new Keywords(pool, frame.name, [`BODY${systemOf(frame.classId)}_`]);
    // The short spelling is for ids so long that the other passes the limit of 32 characters.
    const setting = (key: string): number | undefined => {
      const spelling = [`CONSTANTS_${key}`, `CONSTS_${key}`].find((name) => system.has(name));
      return spelling === undefined ? undefined : system.number(spelling);
    };
    this.#parent = definitions.idFor(frame, setting("REF_FRAME") ?? J2000);
    this.#epochEt = ((setting("JED_EPOCH") ?? J2000_JD) - J2000_JD) * DAY_S;
    this.#polynomials = Float64Array.from(
      ["POLE_RA", "POLE_DEC", "PM"].flatMap((key) => quadratic(body, key)),
    );
    this.#terms = Float64Array.from(termsOf(body, system));
    this.#phases = new Float64Array(this.#terms.length / TERM_SIZE);
    this.#pairs = new Float64Array(2 * this.#phases.length);
  }

  at(times: Float64Array, index: number, withRate: boolean, transform: Float64Array): number {
    const c = this.#polynomials;
    const terms = this.#terms;
    const phases = this.#phases;
    const pairs = this.#pairs;
    const days = (times[index]! - this.#epochEt) / DAY_S;
    const t = days / CENTURY_DAYS;
    for (let k = 0, at = 0; k < phases.length; k++, at += TERM_SIZE) {
      const drift = terms[at + 1]! + t * (terms[at + 2]! + t * terms[at + 3]!);
      phases[k] = (terms[at]! + t * drift) * DEGREE;
    }
    sinesAndCosines(phases, phases.length, pairs);
    let ra = 0;
    let dec = 0;
    let meridian = 0;
    for (let k = 0, at = 0; k < pairs.length; k += 2, at += TERM_SIZE) {
      ra += terms[at + 4]! * pairs[k]!;
      dec += terms[at + 5]! * pairs[k + 1]!;
      meridian += terms[at + 6]! * pairs[k]!;
    }
    angles[0] = c[0]! + t * (c[1]! + t * c[2]!) + ra;
    angles[1] = c[3]! + t * (c[4]! + t * c[5]!) + dec;
    angles[2] = c[6]! + days * (c[7]! + days * c[8]!) + meridian;

    if (withRate) {
      angles[3] = (c[1]! + 2 * t * c[2]!) / CENTURY_S;
      angles[4] = (c[4]! + 2 * t * c[5]!) / CENTURY_S;
      angles[5] = (c[7]! + 2 * days * c[8]!) / DAY_S;
      for (let k = 0, at = 0; k < pairs.length; k += 2, at += TERM_SIZE) {
        const drift = terms[at + 1]! + t * (2 * terms[at + 2]! + 3 * t * terms[at + 3]!);
        const rate = drift * (DEGREE / CENTURY_S);
        angles[3] += terms[at + 4]! * pairs[k + 1]! * rate;
        angles[4] -= terms[at + 5]! * pairs[k]! * rate;
        angles[5] += terms[at + 6]! * pairs[k + 1]! * rate;
      }
    }
    fromPoleDegrees(angles);
    setBodyAngles(angles, withRate, transform);
    return this.#parent;
  }

  gap = neverMissing;

  parents(): number[] {
    return [this.#parent];
  }
}
