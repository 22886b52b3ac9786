// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { describeCoverage, mergeIntervals } from "../coverage.ts";
import { CoverageError } from "../errors.ts";
import { formatTdb } from "../time-scales.ts";
import type { PckSegment } from "./binary-pck.ts";
import { setBodyAngles, setPoleAndSpin } from "./body-angles.ts";
import type { FrameContext } from "./context.ts";
import { type FrameDefinition, type Link, missingLink, NO_PARENT } from "./link.ts";
import { TextPckLink } from "./text-pck.ts";

const time = new Float64Array(1);
const angles = new Float64Array(6);

/** The last segment that covers a time gives the orientation, and a text PCK fills the gaps. */
class BinaryPckLink implements Link {
  readonly #segments: PckSegment[];
  readonly #otherwise: Link;

  constructor(segments: PckSegment[], otherwise: Link) {
    this.#segments = segments;
    this.#otherwise = otherwise;
  }

  at(times: Float64Array, index: number, withRate: boolean, transform: Float64Array): number {
    const et = times[index]!;
    for (let k = this.#segments.length - 1; k >= 0; k--) {
      const segment = this.#segments[k]!;
      if (et < segment.startEt || et > segment.endEt) continue;
      time[0] = et;
      for (let at = 0; at < 6; at++) angles[at] = 0;
      segment.evaluator().add(time, 0, 1, 1, angles);
      const sum = angles[0]! + angles[1]! + angles[2]! + angles[3]! + angles[4]! + angles[5]!;
      if (!Number.isFinite(sum) || segment.base === NO_PARENT) throw segment.damaged();
      if (segment.givesPole) setPoleAndSpin(angles, transform);
      else setBodyAngles(angles, withRate, transform);
      return segment.base;
    }
    return this.#otherwise.at(times, index, withRate, transform);
  }

  gap(et: number, withRate: boolean): Error {
    return this.#otherwise.gap(et, withRate);
  }

  parents(): number[] {
    return [...new Set([...this.#segments.map(({ base }) => base), ...this.#otherwise.parents()])];
  }
}

function missingKernel({ name, classId, center }: FrameDefinition): string {
  if (name === "ITRF93") return "a binary PCK of the Earth, such as earth_latest_high_prec.bpc";
  const example = name.startsWith("IAU_") ? ", such as pck00011.tpc" : "";
  const text = `a text PCK that sets BODY${classId}_PM${example}`;
  return classId === center ? text : `a binary PCK with the class id ${classId}, or ${text}`;
}

/** A frame that turns with a body, from a binary or a text PCK. */
export function bodyFixedLink(
  frame: FrameDefinition,
  context: FrameContext,
  segments: PckSegment[],
): Link {
  const gap = (et: number): Error => {
    const coverage = mergeIntervals(segments);
    const reason =
      coverage.length > 0
        ? `The loaded binary PCKs cover it from ${describeCoverage(coverage)}.`
        : `Load ${missingKernel(frame)}.`;
    const message = `No orientation of the frame ${context.definitions.label(frame.id)} at ${formatTdb(et)} (ET ${et}). ${reason}`;
    return new CoverageError(message, frame.center ?? frame.classId, coverage);
  };
  const hasText = context.pool.variables.has(`BODY${frame.classId}_PM`);
  const text = hasText ? new TextPckLink(frame, context) : missingLink(gap);
  return segments.length > 0 ? new BinaryPckLink(segments, text) : text;
}
