import { NotFoundError, type ProgressOptions } from "@aeon/core";
import { parsedBy, parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/service.ts";
import { entriesOf } from "../reply/entries.ts";
import type { Fields } from "../reply/fields.ts";
import { positionField } from "../request/input.ts";
import { parseUvotMode } from "../request/uvot-mode.ts";
import type { Protocol } from "./protocol/types.ts";
import { locate } from "./resolve.ts";

const uvotModeQuery = z.strictObject({
  /** Such as `0x30ed`, as a number or as text. */
  mode: parsedBy("uvot-mode", parseUvotMode),
  /** Has the service check that the mode is safe there: it refuses one that bright stars forbid. */
  target: positionField.optional(),
});

/** A look-up of a UVOT mode. */
export type UvotModeQuery = z.input<typeof uvotModeQuery>;

/** One step in the sequence of a UVOT mode. */
export interface UvotFilter {
  /** Such as `uvw1`. */
  filter: string | null;
  /** Whether it records events, not an image. */
  eventMode: boolean | null;
  /** The width of the field, in arcminutes. */
  fieldOfViewArcmin: number | null;
  /** How many pixels are binned along each axis. */
  binning: number | null;
  /** The shortest exposure, in seconds. */
  minExposureS: number | null;
  /** The longest exposure, in seconds. */
  maxExposureS: number | null;
  /** Its share of a snapshot, relative to the other steps. */
  weight: number | null;
  /** The service's remark on the step. */
  comment: string | null;
  /** The service's own fields. */
  detail: Record<string, unknown>;
}

function readFilter(entry: Fields): UvotFilter {
  return {
    filter: entry.text("filter_name"),
    eventMode: entry.flag("eventmode"),
    fieldOfViewArcmin: entry.number("field_of_view"),
    binning: entry.number("binning"),
    minExposureS: entry.number("min_exposure"),
    maxExposureS: entry.number("max_exposure"),
    weight: entry.number("weight"),
    comment: entry.text("comment"),
    detail: entry.all,
  };
}

export async function uvotMode(
  protocol: Protocol,
  input: UvotModeQuery,
  options?: ProgressOptions,
): Promise<UvotFilter[]> {
  const { mode, target } = parseInput(uvotModeQuery, input, SERVICE);
  const answer = await protocol.ask(
    {
      path: "swift/uvot_mode",
      apiName: "UVOT_mode",
      both: await locate(protocol, target, options),
      v2: { uvot_mode: Number(mode) },
      v1: { uvotmode: mode },
    },
    options,
  );
  const filters = entriesOf(answer).map(readFilter);
  if (filters.length > 0) return filters;
  throw new NotFoundError(`Swift lists no filters for UVOT mode ${mode}.`, { service: SERVICE });
}
