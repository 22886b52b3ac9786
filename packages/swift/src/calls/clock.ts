import { InputError, type ProgressOptions, quote, type TimeInput } from "@aeon/core";
import {
  isSpacecraftTime,
  parseSpacecraftTime,
  type SpacecraftTime,
  type SpacecraftTimeInput,
  toUtc,
  wireTime,
} from "../facts/time.ts";
import { entriesOf } from "../reply/entries.ts";
import { type Fields, needed, unusable } from "../reply/fields.ts";
import { oneOrMany, parseUtc } from "../request/input.ts";
import type { Protocol } from "./protocol/types.ts";

/** One instant on both clocks. */
export interface ClockReading {
  /** The instant in UTC. */
  utc: Date;
  /** The same instant on the spacecraft's clock. */
  spacecraft: SpacecraftTime;
  /** UTC less spacecraft time: the clock's drift and the leap seconds since 2001. */
  utcfS: number;
}

/** Keeps the URL of a call under 4 kB. */
const TIMES_PER_CALL = 80;
const KINDS = ["utctime", "met", "swifttime"] as const;

interface WireTime {
  kind: (typeof KINDS)[number];
  value: string | number;
}

function toWire(time: TimeInput | SpacecraftTimeInput): WireTime {
  if (!isSpacecraftTime(time)) return { kind: "utctime", value: wireTime(parseUtc(time)) };
  const { metS, spacecraftTime } = parseSpacecraftTime(time);
  return "metS" in time
    ? { kind: "met", value: metS }
    : { kind: "swifttime", value: spacecraftTime };
}

/** `met` is the spacecraft's count, whichever clock `isutc` says was asked about. */
function readReading(entry: Fields): ClockReading {
  const spacecraft = needed(entry.met(), "met");
  const utcfS = needed(entry.number("utcf"), "utcf");
  if (Math.abs(utcfS) > 86_400) throw unusable(`it corrects the clock by ${utcfS} s`);
  return { utc: toUtc(spacecraft.metS, utcfS), spacecraft, utcfS };
}

export async function clock(
  protocol: Protocol,
  times: readonly (TimeInput | SpacecraftTimeInput)[],
  options: ProgressOptions = {},
): Promise<ClockReading[]> {
  if (!Array.isArray(times)) throw new InputError(`Give a list of times, not ${quote(times)}.`);
  const wanted = times.map((time, place) => ({ ...toWire(time), place }));
  const readings: ClockReading[] = [];
  let done = 0;
  // A call takes times of one kind.
  for (const kind of KINDS) {
    const ofKind = wanted.filter((time) => time.kind === kind);
    for (let from = 0; from < ofKind.length; from += TIMES_PER_CALL) {
      const batch = ofKind.slice(from, from + TIMES_PER_CALL);
      const both = { [kind]: oneOrMany(batch.map(({ value }) => value)) };
      const question = { path: "swift/clock", apiName: "Swift_Clock", both };
      const entries = entriesOf(await protocol.ask(question, options));
      if (entries.length !== batch.length) {
        throw unusable(`it has ${entries.length} readings for ${batch.length} times`);
      }
      batch.forEach(({ place }, index) => {
        readings[place] = readReading(entries[index] as Fields);
      });
      done += batch.length;
      options.onProgress?.({ label: "Converting", done, total: wanted.length, unit: "times" });
    }
  }
  return readings;
}
