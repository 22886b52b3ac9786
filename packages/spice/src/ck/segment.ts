import { UnsupportedError } from "@aeon/core";
import type { Kernel } from "@aeon/spice-mk";
import { readDaf } from "../daf/daf.ts";
import { type PageCache, Words } from "../daf/words.ts";
import { DamagedKernelError } from "../errors.ts";
import type { SegmentData } from "../spk/evaluator.ts";
import { instants, JoinedTurns, steadyTurns } from "./arcs.ts";
import type { Pointing } from "./pointing.ts";
import { seriesPackets } from "./series.ts";
import { packetBlocks, packetRuns } from "./windows.ts";

/** The attitude of one structure over a stretch of its clock's ticks. */
export interface AttitudeSegment {
  /** The id of the spacecraft's structure or instrument. */
  structure: number;
  /** The id of the frame against which it is given. */
  frame: number;
  startTicks: number;
  endTicks: number;
  /** Whether it gives angular velocity. */
  hasSpin: boolean;
  /** @throws DamagedKernelError */
  pointing(): Pointing;
  damaged(): Error;
}

const READERS: Record<number, (data: SegmentData, hasSpin: boolean) => Pointing> = {
  1: instants,
  2: steadyTurns,
  3: (data, hasSpin) => new JoinedTurns(data, hasSpin),
  4: seriesPackets,
  5: packetRuns,
  6: packetBlocks,
};

/** Lists a CK's segments in file order. Their data are read, and checked, on first use. */
export function openAttitudes(kernel: Kernel, cache: PageCache): AttitudeSegment[] {
  const { arrays, littleEndian } = readDaf(kernel);
  const words = new Words(kernel.source, littleEndian, cache);
  return arrays.map(({ doubles, integers }, index) => {
    const [startTicks = 0, endTicks = 0] = doubles;
    const [structure = 0, frame = 0, type = 0, spinFlag = 0, first = 0, last = 0] = integers;
    const damaged = (): Error =>
      new DamagedKernelError(
        kernel.name,
        `segment ${index + 1} (structure ${structure}) makes no sense`,
      );
    const isSound = doubles.length === 2 && integers.length === 6 && frame !== 0;
    if (!isSound || doubles.some(Number.isNaN)) throw damaged();

    const hasSpin = spinFlag !== 0;
    function open(): Pointing {
      const data = { words, start: first - 1, length: last - first + 1, damaged };
      const reader = READERS[type];
      if (reader) return reader(data, hasSpin);
      const at = (): never => {
        throw new UnsupportedError(
          `${kernel.name} holds structure ${structure} as CK type ${type}. Aeon reads types ${Object.keys(READERS).join(", ")}.`,
        );
      };
      return { at, intervals: () => [[startTicks, endTicks]] };
    }
    let opened: Pointing | undefined;
    const pointing = (): Pointing => (opened ??= open());
    return { structure, frame, startTicks, endTicks, hasSpin, pointing, damaged };
  });
}
