import { InputError, tableOf } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import { pathFlags } from "@aeon/spice-mk/cli";
import { mergeIntervals } from "../coverage.ts";
import { readDaf } from "../daf/daf.ts";
import { isCk, isSpk } from "../daf/kind.ts";
import type { Segment } from "../spk/segment.ts";
import { formatTdb } from "../time-scales.ts";
import type { SpiceFacility } from "../types.ts";
import { openFile, openFiles } from "./open.ts";

/** Joins the segments that differ only in time, where they touch. */
function joinSegments(segments: Segment[]): Segment[] {
  const groups = new Map<string, [Segment, ...Segment[]]>();
  for (const segment of segments) {
    const key = [segment.target, segment.center, segment.frame, segment.type].join();
    if (!groups.get(key)?.push(segment)) groups.set(key, [segment]);
  }
  return [...groups.values()].flatMap((group) =>
    mergeIntervals(group).map((interval) => ({ ...group[0], ...interval })),
  );
}

/** A row for each stretch of time in which a frame has an attitude. */
function attitudeRows({ frames, attitudeCoverage }: SpiceFacility): Record<string, unknown>[] {
  const oriented = frames().filter(({ kind, problem }) => kind === "attitude" && !problem);
  if (oriented.length === 0) {
    throw new InputError(
      "No frame has an attitude. Give a CK together with its frames kernel (FK) and its clock kernel (SCLK).",
    );
  }
  return oriented.flatMap(({ id, name }) =>
    attitudeCoverage(id).map(({ startEt, endEt }) => {
      return { id, frame: name, start: formatTdb(startEt), end: formatTdb(endEt), startEt, endEt };
    }),
  );
}

export const briefCommand: Command = defineCommand({
  name: "brief",
  summary: "Show which bodies ephemerides cover, and when",
  arguments: { files: { summary: "kernels or metakernels", variadic: true } },
  options: {
    segments: { type: "flag", summary: "one row for each segment" },
    attitude: { type: "flag", summary: "show instead when CKs orient each frame" },
    ...pathFlags,
  },
  async run(values, context) {
    const facility = await openFiles(values.files, values, context);
    if (values.attitude) {
      const attitudes = attitudeRows(facility);
      const table = tableOf(attitudes, ["id", "frame", "start", "end"]);
      return context.print({ json: { attitudes }, table });
    }
    const { pool, body, segments, frames } = facility;
    if (!pool.kernels.some(isSpk)) {
      const types = [...new Set(pool.kernels.map(({ type }) => type))].join(", ");
      const hint = pool.kernels.some(isCk) ? " For a CK, add --attitude." : "";
      throw new InputError(`There is no SPK in ${values.files.join(", ")}, only: ${types}.${hint}`);
    }
    const frameNames = new Map(frames().map(({ id, name }) => [id, name]));
    const rows = (values.segments ? segments() : joinSegments(segments())).map((segment) => ({
      ...segment,
      targetName: body(segment.target).name,
      centerName: body(segment.center).name,
      frame: frameNames.get(segment.frame) ?? `${segment.frame}`,
      start: formatTdb(segment.startEt),
      end: formatTdb(segment.endEt),
    }));
    const columns = "target targetName center centerName frame type start end".split(" ");
    await context.print({
      json: { segments: segments() },
      table: tableOf(rows, columns),
    });
  },
});

export const commentsCommand: Command = defineCommand({
  name: "comments",
  summary: "Show the comments of a kernel",
  arguments: { file: { summary: "an SPK, a CK, a binary PCK or a text kernel" } },
  async run({ file }, context) {
    const kernel = await openFile(file, context);
    const comments = kernel.text?.comments ?? readDaf(kernel).comments();
    if (comments === "") context.note(`${file} has no comments.`);
    await context.print({ json: { comments }, text: comments });
  },
});
