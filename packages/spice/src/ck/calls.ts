import { InputError, NotFoundError } from "@aeon/core";
import type { EtInterval } from "../errors.ts";
import type { FrameGraph } from "../frames/graph.ts";
import { summarizeFrame } from "../frames/listing.ts";
import { AttitudeLink } from "./link.ts";

/** When the loaded CKs give a frame's attitude against the frame that it rests on. */
export function attitudeCoverage(graph: FrameGraph, frame: number | string): EtInterval[] {
  const id = graph.definitions.id(frame);
  const link = graph.link(id);
  if (link instanceof AttitudeLink) return link.coverage(false);
  const { name, kind, restsOn, problem } = summarizeFrame(graph, id);
  if (kind === "attitude") throw new NotFoundError(problem ?? `${name} has no attitude.`);
  const parents = restsOn.length > 0 ? ` It rests on ${restsOn.join(", ")}.` : "";
  throw new InputError(`No CK orients the frame ${name}, whose kind is ${kind}.${parents}`);
}
