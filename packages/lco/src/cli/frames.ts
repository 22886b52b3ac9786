import { InputError, readSetting, type Table } from "@aeon/core";
import {
  type Command,
  type CommandContext,
  defineCommand,
  type OptionValues,
} from "@aeon/core/cli";
import {
  type FacilityFactory,
  filterOptions,
  gather,
  givenFilters,
  limitOption,
} from "@aeon/ocs/cli";
import { comparing } from "../calls/archive/ordered.ts";
import type { FrameSearchOptions } from "../calls/archive/search.ts";
import type { LcoFacility } from "../lco.ts";
import type { Frame } from "../reply/archive/frame.ts";
import { fileNameOf } from "../reply/archive/frame-file.ts";
import { encodeFrameFilters, type FrameFilters, frameFilters } from "../request/archive/filters.ts";
import { downloadInto, downloadOptions, outcomes } from "./download.ts";

const COLUMNS: Table["columns"] = [
  { name: "id" },
  { name: "filename" },
  { name: "observation_date" },
  { name: "target_name" },
  { name: "primary_optical_element" },
  { name: "exposure_time", unit: "s" },
  { name: "reduction_level" },
];

export const frameId = { id: { summary: "the id of a frame" } } as const;

/** Fetches the files of frames if asked to, and prints the frames. */
async function deliver(
  found: Frame | Frame[],
  { archive }: LcoFacility,
  values: OptionValues<typeof downloadOptions>,
  context: CommandContext,
): Promise<void> {
  const frames = [found].flat();
  const report =
    values.download === undefined
      ? undefined
      : await downloadInto(values.download, values, context, (...how) =>
          archive.download(frames, ...how),
        );
  const byName = report && outcomes(report);
  const rows = frames.map((frame) => ({ ...frame, ...byName?.get(fileNameOf(frame)) }));
  const json = Array.isArray(found) ? rows : rows[0];
  await context.print({ json, table: { columns: COLUMNS, rows } });
}

async function* framesOfGroup(
  facility: LcoFacility,
  groupId: number,
  filters: FrameFilters,
  options: FrameSearchOptions,
): AsyncGenerator<Frame> {
  if (filters.request_id !== undefined) {
    throw new InputError("Give --group-id or --request-id, not both.");
  }
  const { requests } = await facility.getGroup(groupId, options);
  const frames = (async function* () {
    for (const { id } of requests) {
      if (id) yield* facility.archive.search({ ...filters, request_id: id }, options);
    }
  })();
  const { ordering } = encodeFrameFilters(filters);
  if (!ordering) return yield* frames;
  // The archive can order only the frames of one request.
  const all: Frame[] = [];
  for await (const frame of frames) all.push(frame);
  yield* all.sort(comparing(`${ordering}`.split(",")));
}

/** The commands that find frames and fetch their files. */
export function frameCommands(create: FacilityFactory<LcoFacility>): Command[] {
  const frames = defineCommand({
    name: "frames",
    summary: "Search the archive, and fetch the data",
    options: {
      groupId: { type: "integer", summary: "of every request in this group, as submit printed it" },
      ...filterOptions(frameFilters),
      ...limitOption,
      ...downloadOptions,
    },
    async run(values, context) {
      const { env, signal } = context;
      const { groupId, limit } = values;
      const [facility, filters] = [create({ env }), givenFilters(frameFilters, values)];
      if (![facility.id, "lco"].some((id) => readSetting(id, "TOKEN", env))) {
        context.warn("AEON_LCO_TOKEN is not set, so only public frames are found.");
      }
      if (Object.keys(filters).length === 0 && (groupId ?? limit) === undefined) {
        context.warn("With no filter and no --limit, this goes through the whole archive.");
      }
      // The requests of a group would each give the same warning.
      const warnings = new Set<string>();
      const options = { signal, onWarning: (message: string) => void warnings.add(message) };
      const list =
        groupId === undefined
          ? facility.archive.search(filters, options)
          : framesOfGroup(facility, groupId, filters, options);
      const found = await gather(list, values, context);
      for (const message of warnings) context.warn(message);
      if (found.length === 0 && filters.request_id !== undefined) {
        context.note("No frames. If that is the id that submit printed, give it as --group-id.");
      }
      await deliver(found, facility, values, context);
    },
  });

  const frame = defineCommand({
    name: "frame",
    summary: "Show one frame, and fetch its file",
    arguments: frameId,
    options: downloadOptions,
    async run(values, context) {
      const facility = create({ env: context.env });
      const found = await facility.archive.getFrame(values.id, { signal: context.signal });
      await deliver(found, facility, values, context);
    },
  });

  const related = defineCommand({
    name: "related",
    summary: "List the calibrations and other frames that go with one, and fetch them",
    arguments: frameId,
    options: downloadOptions,
    async run(values, context) {
      const facility = create({ env: context.env });
      const found = await facility.archive.related(values.id, { signal: context.signal });
      await deliver(found, facility, values, context);
    },
  });

  return [frames, frame, related];
}
