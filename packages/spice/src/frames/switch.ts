// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { describeCoverage, mergeIntervals } from "../coverage.ts";
import { CoverageError } from "../errors.ts";
import { formatTdb, TimeScales } from "../time-scales.ts";
import type { FrameContext } from "./context.ts";
import { type FrameDefinition, type Link, NO_PARENT } from "./link.ts";
import { setIdentity } from "./matrix.ts";

const CK_CLASS = 3;

/** A frame that is aligned with the last in a list that applies. A CK frame applies where it has data. */
export function switchLink(frame: FrameDefinition, context: FrameContext): Link {
  const { definitions, pool } = context;
  const keywords = definitions.keywords(frame.id);
  const ids = keywords.values("ALIGNED_WITH").map((base) => definitions.idFor(frame, base));
  const isTimed = keywords.has("START") || keywords.has("STOP");
  const scales = new TimeScales(pool);
  const ets = (key: string, always: number): number[] => {
    if (!isTimed) return ids.map(() => always);
    const times = keywords.values(key);
    if (times.length !== ids.length) throw keywords.fault(key, `must hold ${ids.length} times`);
    return times.map((time) => (typeof time === "number" ? time : scales.toEt(time)));
  };
  const [starts, stops] = [ets("START", -Infinity), ets("STOP", Infinity)];
  const bases = ids.map((id, k) => {
    const isCk = definitions.definition(id).frameClass === CK_CLASS;
    return { id, isCk, startEt: starts[k]!, endEt: stops[k]! };
  });

  return {
    at(times, index, withRate, transform) {
      const et = times[index]!;
      for (let k = bases.length - 1; k >= 0; k--) {
        const { id, isCk, startEt, endEt } = bases[k]!;
        if (et < startEt || et > endEt) continue;
        if (!isCk) {
          setIdentity(transform);
          return id;
        }
        const link = context.link(id);
        const parent = link.at(times, index, withRate, transform);
        if (parent !== NO_PARENT || link.isFaulty) return parent;
      }
      return NO_PARENT;
    },
    gap(et, withRate) {
      const tried = bases
        .filter(({ isCk, startEt, endEt }) => isCk && startEt <= et && et <= endEt)
        .map(({ id }) => context.link(id));
      const culprit = tried.findLast(({ isFaulty }) => isFaulty) ?? tried.at(-1);
      if (culprit) return culprit.gap(et, withRate);
      const coverage = mergeIntervals(bases);
      const message = `No orientation of the frame ${definitions.label(frame.id)} at ${formatTdb(et)} (ET ${et}). Its frames kernel aligns it with others from ${describeCoverage(coverage)}.`;
      return new CoverageError(message, frame.center ?? frame.classId, coverage);
    },
    parents: () => [...new Set(ids)],
  };
}
