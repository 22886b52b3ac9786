// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { CoverageError, type EtInterval } from "../errors.ts";
import type { FrameContext } from "../frames/context.ts";
import { type FrameDefinition, type Link, missingLink, NO_PARENT } from "../frames/link.ts";
import { setQuaternion, setRateFromSpin } from "../frames/matrix.ts";
import { type OpenClock, openClock } from "../sclk/clock.ts";
import { hasClock } from "../sclk/definition.ts";
import { formatTdb } from "../time-scales.ts";
import { coverageOf, describeGap } from "./coverage.ts";
import type { AttitudeSegment } from "./segment.ts";

type Refusal = (et: number, reason: string, coverage?: EtInterval[]) => Error;

const ticks = new Float64Array(1);
const attitude = new Float64Array(7);

/** Of the segments that have an attitude at a time, the last loaded gives it. */
export class AttitudeLink implements Link {
  /** In order of priority. */
  readonly #segments: AttitudeSegment[];
  readonly #clock: OpenClock;
  readonly #refusal: Refusal;
  /** The segments that span the ticks last asked for, and between which ticks they stay the same. */
  readonly #spanning: AttitudeSegment[] = [];
  #spanningCount = 0;
  readonly #between = new Float64Array(2);
  readonly #coverage = new Map<boolean, EtInterval[]>();

  constructor(segments: AttitudeSegment[], clock: OpenClock, refusal: Refusal) {
    this.#segments = segments.toReversed();
    this.#clock = clock;
    this.#refusal = refusal;
  }

  at(times: Float64Array, index: number, withRate: boolean, transform: Float64Array): number {
    ticks[0] = times[index]!;
    if (!this.#clock.correlation.toTicks(ticks)) return NO_PARENT;
    if (!(ticks[0] > this.#between[0]! && ticks[0] < this.#between[1]!)) this.#findSpanning();
    for (let k = 0; k < this.#spanningCount; k++) {
      const segment = this.#spanning[k]!;
      if ((withRate && !segment.hasSpin) || !segment.pointing().at(ticks, attitude)) continue;
      const size = attitude[0]! ** 2 + attitude[1]! ** 2 + attitude[2]! ** 2 + attitude[3]! ** 2;
      const spin = withRate ? attitude[4]! ** 2 + attitude[5]! ** 2 + attitude[6]! ** 2 : 0;
      if (!(size > 1e-300 && size + spin < Infinity)) throw segment.damaged();
      setQuaternion(attitude, 0, transform);
      if (withRate) setRateFromSpin(attitude, 4, transform);
      return segment.frame;
    }
    return NO_PARENT;
  }

  coverage(withRate: boolean): EtInterval[] {
    const usable = ({ hasSpin }: AttitudeSegment): boolean => hasSpin || !withRate;
    const coverage =
      this.#coverage.get(withRate) ??
      coverageOf(this.#segments.filter(usable), this.#clock.correlation);
    this.#coverage.set(withRate, coverage);
    return coverage.map((interval) => ({ ...interval }));
  }

  gap(et: number, withRate: boolean): Error {
    const { correlation, outside } = this.#clock;
    const coverage = this.coverage(withRate);
    const time = Float64Array.of(et);
    if (withRate && this.at(time, 0, false, new Float64Array(9)) !== NO_PARENT) {
      const reason =
        "The CK has no angular velocity there, which a state needs. A rotation does not.";
      return this.#refusal(et, reason, coverage);
    }
    const clock = correlation.toTicks(time) ? "" : ` ${outside("That time").message}`;
    return this.#refusal(et, describeGap(coverage, et) + clock, coverage);
  }

  parents(): number[] {
    return [...new Set(this.#segments.map(({ frame }) => frame))];
  }

  #findSpanning(): void {
    const now = ticks[0]!;
    let after = -Infinity;
    let before = Infinity;
    this.#spanningCount = 0;
    for (const segment of this.#segments) {
      const { startTicks, endTicks } = segment;
      if (now < startTicks) before = Math.min(before, startTicks);
      else if (now > endTicks) after = Math.max(after, endTicks);
      else {
        after = Math.max(after, startTicks);
        before = Math.min(before, endTicks);
        this.#spanning[this.#spanningCount++] = segment;
      }
    }
    this.#between[0] = after;
    this.#between[1] = before;
  }
}

/**
 * A frame whose attitude CKs give.
 * @param segments - Those of its structure, in load order.
 */
export function attitudeLink(
  { id, classId }: FrameDefinition,
  { pool, bodies, definitions }: FrameContext,
  segments: AttitudeSegment[],
): Link {
  const refusal: Refusal = (et, reason, coverage = []) => {
    const message = `No attitude of the frame ${definitions.label(id)} at ${formatTdb(et)} (ET ${et}). ${reason}`;
    return new CoverageError(message, classId, coverage);
  };
  // Unless a kernel says otherwise, structure -82001 keeps the clock of spacecraft -82.
  const variable = `CK_${classId}_SCLK`;
  const usual = classId <= -1000 ? Math.trunc(classId / 1000) : 0;
  const clock = pool.variables.has(variable) ? Math.round(pool.numbers(variable)[0]!) : usual;

  const missing = segments.length > 0 ? [] : [`a CK with the structure ${classId}`];
  if (!hasClock(pool, clock)) {
    const ofWhom =
      clock === 0 ? `, and a kernel that sets ${variable}` : ` of ${bodies.label(clock)}`;
    missing.push(`the clock kernel (SCLK)${ofWhom}`);
  }
  if (missing.length > 0) return missingLink((et) => refusal(et, `Load ${missing.join(" and ")}.`));
  return new AttitudeLink(segments, openClock(pool, clock, bodies), refusal);
}
