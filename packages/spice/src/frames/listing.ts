import { AeonError } from "@aeon/core";
import type { FrameGraph } from "./graph.ts";
import { J2000 } from "./link.ts";

const KINDS = ["inertial", "body-fixed", "attitude", "fixed-offset", "dynamic", "switch"] as const;

/** A reference frame, as the loaded kernels know it. */
export interface FrameSummary {
  /** NAIF id. */
  id: number;
  /** The frame's name. */
  name: string;
  /** SPICE's frame classes 1 to 6, or `unknown` if its kernel gives none of them. */
  kind: (typeof KINDS)[number] | "unknown";
  /** NAIF id of the body at its origin. */
  center: number | undefined;
  /** Whether NAIF defines it, and not a frames kernel. */
  builtIn: boolean;
  /** The names of the frames on which it directly rests, at one time or another. */
  restsOn: string[];
  /** Why it rests on nothing, such as the kind of kernel that is missing. */
  problem?: string;
}

/** Describes a frame, however faulty its definition is. */
export function summarizeFrame(graph: FrameGraph, id: number): FrameSummary {
  const { definitions } = graph;
  const summary: FrameSummary = {
    id,
    name: definitions.name(id) ?? `${id}`,
    kind: "unknown",
    center: undefined,
    builtIn: definitions.isBuiltIn(id),
    restsOn: [],
  };
  try {
    const { frameClass, center } = definitions.definition(id);
    summary.kind = KINDS[frameClass - 1] ?? "unknown";
    summary.center = center;
    if (id === J2000) return summary;
    const link = graph.link(id);
    summary.restsOn = link.parents().map((parent) => definitions.name(parent) ?? `${parent}`);
    if (summary.restsOn.length === 0) throw link.gap(0, false);
    // This finds a circle of fixed offsets.
    graph.mount(id);
  } catch (error) {
    if (!(error instanceof AeonError)) throw error;
    // What is missing here is missing at all times.
    summary.problem = error.message.replace(/ at \S+ TDB \(ET 0\)/, "");
  }
  return summary;
}
