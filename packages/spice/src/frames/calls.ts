import type { Vector3 } from "@aeon/core";
import { batchMatrices } from "../batch.ts";
import type { Epoch } from "../time-scales.ts";
import type { AnyFrame, FrameCalls, Matrix3 } from "../types.ts";
import type { FrameGraph } from "./graph.ts";
import { summarizeFrame } from "./listing.ts";
import type { Rotator } from "./rotator.ts";

/** The facility's calls about frames, on the graph as it stands at each call. */
export function frameCalls(graph: () => FrameGraph, toEt: (time: Epoch) => number): FrameCalls {
  // Single calls tend to come in a loop over times, so the last rotator is kept.
  let last: { frames: FrameGraph; from: AnyFrame; to: AnyFrame; rotator: Rotator } | undefined;
  function rotator(from: AnyFrame, to: AnyFrame): Rotator {
    const frames = graph();
    if (last?.frames !== frames || last.from !== from || last.to !== to) {
      const { definitions } = frames;
      last = {
        frames,
        from,
        to,
        rotator: frames.rotator(definitions.id(from), definitions.id(to)),
      };
    }
    return last.rotator;
  }

  const single = new Float64Array(36);
  function matrix(from: AnyFrame, to: AnyFrame, size: 3 | 6, time: Epoch): number[][] {
    batchMatrices(rotator(from, to), size, [toEt(time)], single);
    const rows: number[][] = [];
    for (let at = 0; at < size * size; at++) {
      // Adding zero turns a negative zero into a plain one.
      const value = (single[at] ?? 0) + 0;
      if (at % size === 0) rows.push([value]);
      else rows.at(-1)?.push(value);
    }
    return rows;
  }

  return {
    rotation: (from, to, time) => matrix(from, to, 3, time) as Vector3[] as Matrix3,
    stateTransformation: (from, to, time) => matrix(from, to, 6, time),
    rotations: (from, to, ets, output) => batchMatrices(rotator(from, to), 3, ets, output),
    stateTransformations: (from, to, ets, output) =>
      batchMatrices(rotator(from, to), 6, ets, output),
    frame: (frame) => summarizeFrame(graph(), graph().definitions.id(frame)),
    frames: () =>
      graph()
        .definitions.ids()
        .map((id) => summarizeFrame(graph(), id)),
  };
}
