import { UnsupportedError } from "@aeon/core";
import type { Kernel } from "@aeon/spice-mk";
import { readDaf } from "../daf/daf.ts";
import { type PageCache, Words } from "../daf/words.ts";
import { DamagedKernelError, type EtInterval } from "../errors.ts";
import { ChebyshevEvaluator } from "../spk/chebyshev.ts";
import type { Evaluator, SegmentData } from "../spk/evaluator.ts";
import { unevenSeries, velocitySeries } from "../spk/series.ts";

/** A body's orientation over a stretch of time, as three angles and their rates. */
export interface PckSegment extends EtInterval {
  /** The class id of the frame that it orients. */
  classId: number;
  /** The id of the inertial frame from which the angles turn. */
  base: number;
  /** Whether it holds the pole and the meridian in degrees, with a spin in place of their rates. */
  givesPole: boolean;
  /** @throws UnsupportedError, DamagedKernelError */
  evaluator(): Evaluator;
  damaged(): Error;
}

/** Each type is laid out like one of an SPK, with angles in the place of a position. */
const EVALUATORS: Record<number, (data: SegmentData) => Evaluator> = {
  2: (data) => new ChebyshevEvaluator(data, 3),
  3: unevenSeries,
  20: velocitySeries,
};

/** Lists a binary PCK's segments in file order. Their data are read, and checked, on first use. */
export function openPckSegments(kernel: Kernel, cache: PageCache): PckSegment[] {
  const { arrays, littleEndian } = readDaf(kernel);
  const words = new Words(kernel.source, littleEndian, cache);
  return arrays.map(({ doubles, integers }, index) => {
    const [startEt = 0, endEt = 0] = doubles;
    const [classId = 0, base = 0, type = 0, first = 0, last = 0] = integers;
    const damaged = (): Error =>
      new DamagedKernelError(kernel.name, `segment ${index + 1} (frame ${classId}) makes no sense`);
    if (doubles.length !== 2 || integers.length !== 5 || doubles.some(Number.isNaN))
      throw damaged();

    const create = (): Evaluator => {
      const data = { words, start: first - 1, length: last - first + 1, damaged };
      const made = EVALUATORS[type]?.(data);
      if (made) return made;
      throw new UnsupportedError(
        `${kernel.name} holds a segment of PCK type ${type}. Aeon reads types ${Object.keys(EVALUATORS).join(", ")}.`,
      );
    };
    let made: Evaluator | undefined;
    const evaluator = (): Evaluator => (made ??= create());
    return { classId, base, startEt, endEt, givesPole: type === 3, evaluator, damaged };
  });
}
