import { InputError, type ProgressOptions, type TimeWindow } from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/service.ts";
import { entriesOf } from "../reply/entries.ts";
import { type Fields, needed } from "../reply/fields.ts";
import {
  completePeriod,
  type Period,
  period,
  periodFields,
  positionField,
  utcField,
} from "../request/input.ts";
import type { Protocol } from "./protocol/types.ts";
import { locate } from "./resolve.ts";

const LONGEST_HIRES_DAYS = 20;

const visibilityQuery = z.strictObject({
  /** Where to look: a target, coordinates, or a name for Swift to resolve. */
  target: positionField,
  ...period,
  /** Also heed the Earth and the South Atlantic Anomaly, by the minute, for at most 20 days. */
  highResolution: z.boolean().default(false),
});

/** When Swift can point at a target. The period starts now and lasts 7 days, unless given. */
export type VisibilityQuery = z.input<typeof visibilityQuery>;

const saaQuery = z.strictObject({
  ...period,
  /** In UTC. */
  start: utcField,
  /** Go by the BAT's own estimate of the anomaly, not by the spacecraft's outline of it. */
  bat: z.boolean().default(false),
});

/** When Swift passes through the South Atlantic Anomaly. The period lasts a day, unless given. */
export type SaaQuery = z.input<typeof saaQuery>;

function lasting(days: number, { start = new Date(), end, lengthDays }: Period): Period {
  return { start, end, lengthDays: lengthDays ?? (end ? undefined : days) };
}

function readWindow(entry: Fields): TimeWindow {
  return { start: needed(entry.utc("begin"), "begin"), end: needed(entry.utc("end"), "end") };
}

export async function visibility(
  protocol: Protocol,
  input: VisibilityQuery,
  options?: ProgressOptions,
): Promise<TimeWindow[]> {
  const { target, highResolution: hires, ...given } = parseInput(visibilityQuery, input, SERVICE);
  const span = lasting(7, given);
  const { lengthDays: length = 0 } = completePeriod(span);
  if (hires && length > LONGEST_HIRES_DAYS) {
    throw new InputError(
      `Visibility at high resolution covers at most ${LONGEST_HIRES_DAYS} days, not ${length}.`,
    );
  }
  const { begin, end } = periodFields(span);
  const answer = await protocol.ask(
    {
      path: "swift/visquery",
      apiName: "Swift_VisQuery",
      both: { ...(await locate(protocol, target, options)), begin },
      v2: { end, hires },
      v1: { length, hires: hires || undefined },
    },
    options,
  );
  return entriesOf(answer, "windows").map(readWindow);
}

export async function saaPassages(
  protocol: Protocol,
  input: SaaQuery,
  options?: ProgressOptions,
): Promise<TimeWindow[]> {
  const { bat, ...given } = parseInput(saaQuery, input, SERVICE);
  const both = { ...periodFields(lasting(1, given)), bat };
  const answer = await protocol.ask({ path: "swift/saa", apiName: "Swift_SAA", both }, options);
  return entriesOf(answer).map(readWindow);
}
