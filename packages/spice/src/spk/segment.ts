import { UnsupportedError } from "@aeon/core";
import type { Kernel } from "@aeon/spice-mk";
import { readDaf } from "../daf/daf.ts";
import { type PageCache, Words } from "../daf/words.ts";
import { DamagedKernelError, type EtInterval } from "../errors.ts";
import { BlockEvaluator } from "./blocks.ts";
import { ChebyshevEvaluator } from "./chebyshev.ts";
import { DifferenceEvaluator } from "./differences.ts";
import { equinoctialElements } from "./equinoctial.ts";
import type { Evaluator, SegmentData } from "./evaluator.ts";
import { evenSamples, packetSamples, unevenSamples } from "./samples.ts";
import { TwoBodyEvaluator } from "./two-body.ts";

/** One body's motion about another over a stretch of time. */
export interface Segment extends EtInterval {
  /** The name of the kernel that holds it. */
  kernel: string;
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

const EVALUATORS: Record<number, (data: SegmentData) => Evaluator> = {
  1: (data) => new DifferenceEvaluator(data, 1),
  2: (data) => new ChebyshevEvaluator(data, 3),
  3: (data) => new ChebyshevEvaluator(data, 6),
  5: (data) => new TwoBodyEvaluator(data),
  8: (data) => evenSamples(data, "lagrange"),
  9: (data) => unevenSamples(data, "lagrange"),
  12: (data) => evenSamples(data, "hermite"),
  13: (data) => unevenSamples(data, "hermite"),
  17: equinoctialElements,
  18: packetSamples,
  19: (data) => new BlockEvaluator(data),
  21: (data) => new DifferenceEvaluator(data, 21),
};

const OTHER_TYPES: Record<number, string> = {
  10: " (two-line elements)",
  14: " (Chebyshev, unequal steps)",
  15: " (precessing conic)",
  20: " (Chebyshev, velocity only)",
};

function evaluatorOf({ kernel, target, type }: Segment, data: SegmentData): Evaluator {
  const create = EVALUATORS[type];
  if (create) return create(data);
  throw new UnsupportedError(
    `${kernel} holds body ${target} as SPK type ${type}${OTHER_TYPES[type] ?? ""}. Aeon reads types ${Object.keys(EVALUATORS).join(", ")}.`,
  );
}

/** Whether a kernel is an ephemeris. Old files do not say; those with no telling name are tried. */
export const isSpk = ({ type, text }: Kernel): boolean =>
  !text && (type === "SPK" || type === "UNKNOWN");

/** Lists an SPK's segments in file order. Their data are read, and checked, on first use. */
export function openSegments(kernel: Kernel, cache: PageCache): OpenSegment[] {
  const { arrays, littleEndian } = readDaf(kernel);
  const words = new Words(kernel.source, littleEndian, cache);
  return arrays.map(({ name, doubles, integers }, index) => {
    const [startEt = 0, endEt = 0] = doubles;
    const [target = 0, center = 0, frame = 0, type = 0, first = 0, last = 0] = integers;
    const damaged = (): Error =>
      new DamagedKernelError(kernel.name, `segment ${index + 1} (body ${target}) makes no sense`);
    if (doubles.length !== 2 || integers.length !== 6 || !(startEt <= endEt)) throw damaged();

    const summary = { kernel: kernel.name, name, target, center, frame, type, startEt, endEt };
    const data = { words, start: first - 1, length: last - first + 1, damaged };
    let evaluator: Evaluator | undefined;
    return { summary, damaged, evaluator: () => (evaluator ??= evaluatorOf(summary, data)) };
  });
}
