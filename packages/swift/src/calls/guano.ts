import type { ProgressOptions } from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/service.ts";
import { wireTime } from "../facts/time.ts";
import { entriesOf } from "../reply/entries.ts";
import type { Fields } from "../reply/fields.ts";
import { paging, period, periodFields, sortingFields, utcField } from "../request/input.ts";
import type { Protocol } from "./protocol/types.ts";

const guanoQuery = z.strictObject({
  ...period,
  /** In UTC. */
  triggerTime: utcField.optional(),
  /** Such as `GBM GRB`. */
  triggerType: z.string().min(1).optional(),
  /** Also triggers below the threshold. Needs an account. */
  subthreshold: z.boolean().default(false),
  /** Only dumps that brought data. Default true. */
  successful: z.boolean().default(true),
  ...paging,
});

/** A search of GUANO, which saved BAT events around other observatories' triggers. */
export type GuanoQuery = z.input<typeof guanoQuery>;

/** A stretch of BAT event data, in UTC. */
export interface GuanoData {
  /** When it starts. */
  start: Date | null;
  /** When it ends. */
  end: Date | null;
  /** Time on the target, in seconds. */
  exposureS: number | null;
  /** `pointing`, `slewing` or `mixed`. */
  attitude: string | null;
  /** The names of the event files. */
  files: string[];
}

/** One dump of BAT events. Times are UTC. */
export interface GuanoDump {
  /** What set the dump off. */
  triggerType: string | null;
  /** When the trigger happened. */
  triggerTime: Date | null;
  /** The window that was asked for, centred on the trigger plus `offsetS`. */
  start: Date | null;
  /** When it ends. */
  end: Date | null;
  /** From the trigger to the middle of the window, in seconds. */
  offsetS: number | null;
  /** The length of the window, in seconds. */
  durationS: number | null;
  /** The observation's id, such as `00035000007`. */
  obsId: string | null;
  /** Null where the trigger had no position. */
  raDeg: number | null;
  /** Declination, in degrees. */
  decDeg: number | null;
  /** Whether the command was sent to the spacecraft. */
  uplinked: boolean | null;
  /** Whether the spacecraft carried it out. */
  executed: boolean | null;
  /** What came down, with each good time interval. */
  data:
    | (GuanoData & {
        /** The good time intervals. */
        intervals: GuanoData[];
      })
    | null;
  /** The service's own fields. */
  detail: Record<string, unknown>;
}

/** Dumps, and the state of the system. */
export interface GuanoReport {
  /** What matched the query. */
  entries: GuanoDump[];
  /** Whether GUANO is running. */
  active: boolean | null;
  /** When GUANO last sent a command. */
  lastCommand: Date | null;
}

function readData(data: Fields, filesKey: string): GuanoData {
  return {
    start: data.utc("begin"),
    end: data.utc("end"),
    exposureS: data.durationS("exposure"),
    attitude: data.text("acs"),
    files: data.texts(filesKey),
  };
}

function shifted(time: Date | null, byS: number): Date | null {
  const moved = new Date((time?.getTime() ?? Number.NaN) + Math.round(byS * 1000));
  return Number.isNaN(moved.getTime()) ? null : moved;
}

function readDump(entry: Fields): GuanoDump {
  const triggerTime = entry.utc("triggertime");
  const [offsetS, durationS] = [entry.number("offset"), entry.durationS("duration")];
  const edge = (side: number): Date | null =>
    offsetS === null || durationS === null
      ? null
      : shifted(triggerTime, offsetS + (side * durationS) / 2);
  // -1 stands for no position, and only a right ascension cannot really be -1.
  const placed = (entry.number("ra") ?? -1) >= 0;
  const fate = entry.number("quadsaway");
  const data = entry.child("data");
  return {
    triggerType: entry.text("triggertype"),
    triggerTime,
    start: edge(-1),
    end: edge(1),
    offsetS,
    durationS,
    obsId: entry.obsId("obs_id", "obsnum")?.obsId ?? null,
    raDeg: placed ? entry.number("ra") : null,
    decDeg: placed ? entry.number("dec") : null,
    uplinked: fate === null ? null : fate !== 1 && fate !== 3,
    executed: fate === null ? null : fate !== 2 && fate !== 3,
    data: data && {
      ...readData(data, "filenames"),
      intervals: data.children("all_gtis").map((interval) => readData(interval, "filename")),
    },
    detail: entry.all,
  };
}

export async function guano(
  protocol: Protocol,
  input: GuanoQuery,
  options?: ProgressOptions,
): Promise<GuanoReport> {
  const query = parseInput(guanoQuery, input, SERVICE);
  const { triggerTime, triggerType, subthreshold, successful, limit } = query;
  const answer = await protocol.ask(
    {
      path: "swift/guano",
      apiName: "Swift_GUANO",
      both: {
        ...periodFields(query),
        triggertime: triggerTime && wireTime(triggerTime),
        triggertype: triggerType,
        subthreshold,
        successful,
        limit,
      },
      onlyV2: sortingFields(query),
      needsAccount: subthreshold ? "A search for subthreshold triggers" : undefined,
    },
    options,
  );
  return {
    entries: entriesOf(answer).map(readDump),
    active: answer.flag("guanostatus"),
    lastCommand: answer.utc("lastcommand"),
  };
}
