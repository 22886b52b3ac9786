import { UnsupportedError } from "@aeon/core";
import type { Kernel } from "@aeon/spice-mk";
import { readDaf } from "../daf/daf.ts";
import { type PageCache, Words } from "../daf/words.ts";
import { DamagedKernelError, type EtInterval } from "../errors.ts";
import { formatTdb } from "../time-scales.ts";
import { BlockEvaluator } from "./blocks.ts";
import { ChebyshevEvaluator } from "./chebyshev.ts";
import { DifferenceEvaluator } from "./differences.ts";
import { equinoctialElements } from "./equinoctial.ts";
import type { Evaluator, SegmentData } from "./evaluator.ts";
import { precessingConic } from "./precessing.ts";
import { evenSamples, packetSamples, unevenSamples } from "./samples.ts";
import { unevenSeries, velocitySeries } from "./series.ts";
import { TwoBodyEvaluator } from "./two-body.ts";
import { twoLineElements } from "./two-line.ts";

/** One body's motion about another over a stretch of time. */
export interface Segment extends EtInterval {
  /** The name of the kernel that holds it. */
  kernel: string;
  /** The name that the file gives it. */
  name: string;
  /** NAIF id. */
  target: number;
  /** NAIF id. */
  center: number;
  /** NAIF id of the frame: 1 is J2000. */
  frame: number;
  /** SPK data type. */
  type: number;
}

/** A segment, with the means to read it. */
export interface OpenSegment {
  summary: Segment;
  /** @throws UnsupportedError, DamagedKernelError */
  evaluator(): Evaluator;
  damaged(): Error;
}

const EVALUATORS: Record<number, (data: SegmentData, label: string) => Evaluator> = {
  1: (data) => new DifferenceEvaluator(data, 1),
  2: (data) => new ChebyshevEvaluator(data, 3),
  3: (data) => new ChebyshevEvaluator(data, 6),
  5: (data) => new TwoBodyEvaluator(data),
  8: (data) => evenSamples(data, "lagrange"),
  9: (data) => unevenSamples(data, "lagrange"),
  10: twoLineElements,
  12: (data) => evenSamples(data, "hermite"),
  13: (data) => unevenSamples(data, "hermite"),
  14: unevenSeries,
  15: precessingConic,
  17: equinoctialElements,
  18: packetSamples,
  19: (data) => new BlockEvaluator(data),
  20: velocitySeries,
  21: (data) => new DifferenceEvaluator(data, 21),
};

function evaluatorOf({ kernel, target, type }: Segment, data: SegmentData): Evaluator {
  const create = EVALUATORS[type];
  const label = `${kernel} holds body ${target}`;
  if (create) return create(data, label);
  throw new UnsupportedError(
    `${label} as SPK type ${type}. Aeon reads types ${Object.keys(EVALUATORS).join(", ")}.`,
  );
}

/** A tool that cuts an excerpt may give a segment the dates asked for, whatever it holds. */
function overstated(file: string, segment: string, claimed: EtInterval, held: EtInterval): Error {
  const span = ({ startEt, endEt }: EtInterval): string =>
    startEt < endEt ? `${formatTdb(startEt)} to ${formatTdb(endEt)}` : "no time";
  return new DamagedKernelError(file, {
    fault: `claims more time than it holds: ${segment} is listed for ${span(claimed)}, but its records cover ${span(held)}`,
    remedy:
      "If it is an excerpt, cut it again within the dates of one segment of the original, or use the original",
  });
}

/** Lists an SPK's segments in file order. Their data are read, and checked, on first use. */
export function openSegments(kernel: Kernel, cache: PageCache): OpenSegment[] {
  const { arrays, littleEndian } = readDaf(kernel);
  const words = new Words(kernel.source, littleEndian, cache);
  return arrays.map(({ name, doubles, integers }, index) => {
    const [startEt = 0, endEt = 0] = doubles;
    const [target = 0, center = 0, frame = 0, type = 0, first = 0, last = 0] = integers;
    const damaged = (held?: EtInterval): Error => {
      const segment = `segment ${index + 1} (body ${target})`;
      if (held) return overstated(kernel.name, segment, { startEt, endEt }, held);
      return new DamagedKernelError(kernel.name, `${segment} makes no sense`);
    };
    if (doubles.length !== 2 || integers.length !== 6 || doubles.some(Number.isNaN))
      throw damaged();

    const summary = { kernel: kernel.name, name, target, center, frame, type, startEt, endEt };
    const data = { words, start: first - 1, length: last - first + 1, damaged };
    let evaluator: Evaluator | undefined;
    return { summary, damaged, evaluator: () => (evaluator ??= evaluatorOf(summary, data)) };
  });
}
