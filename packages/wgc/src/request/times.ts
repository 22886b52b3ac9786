import { InputError, isRecord, type Path, quote, type TimeWindow } from "@aeon/core";
import { numeric } from "@aeon/core/schema";
import * as z from "zod";
import { all, choice, either, fields, rule, usually, when } from "./parts.ts";
import type { Reading } from "./reading.ts";
import { isAfter, type RequestTime, type TimeBase, timeText } from "./time-text.ts";
import { positive, TIME_UNITS, text, timeUnit, whole } from "./values.ts";

/** A stretch of time in WebGeocalc's words, or one of core's windows. */
export type RequestInterval = { startTime: RequestTime; endTime: RequestTime } | TimeWindow;

const anyTime = z.custom<RequestTime>((value) => value !== undefined);

function spelledOut(interval: unknown): unknown {
  if (!isRecord(interval) || !("start" in interval)) return interval;
  const { start, end, ...rest } = interval;
  return { startTime: start, endTime: end, ...rest };
}

const interval = z.preprocess(
  (given: RequestInterval) => spelledOut(given),
  z.looseObject({ startTime: anyTime, endTime: anyTime }),
);

const times = fields({ times: z.array(anyTime).min(1).readonly() });
const intervals = fields({ intervals: z.array(interval).min(1).readonly() });

/** Turns every time into the text that is sent, now that its system and format are known. */
function writeTimes(reading: Reading): void {
  const { sent } = reading;
  if (typeof sent.timeSystem !== "string" || typeof sent.timeFormat !== "string") return;
  const base: TimeBase = { system: sent.timeSystem, format: sent.timeFormat };
  const write = (time: unknown, ...place: Path): string | undefined => {
    try {
      return timeText(time as RequestTime, base, reading.findings.now);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reading.report(place, { code: "time", message: error.message });
      return undefined;
    }
  };

  if ("epoch" in sent) sent.epoch = write(sent.epoch, "epoch");
  if (Array.isArray(sent.times)) sent.times = sent.times.map((time, n) => write(time, "times", n));
  if (!Array.isArray(sent.intervals)) return;
  sent.intervals = sent.intervals.map(({ startTime: start, endTime: end, ...rest }, n) => {
    for (const key of Object.keys(rest)) {
      const message = `${quote(key)} has no effect in an interval.`;
      reading.report(["intervals", n, key], { severity: "warning", code: "unused", message });
    }
    const startTime = write(start, "intervals", n, "startTime");
    const endTime = write(end, "intervals", n, "endTime");
    if (startTime && endTime && isAfter(startTime, endTime, base)) {
      reading.report(["intervals", n], {
        code: "interval-order",
        message: `The interval ends at ${quote(endTime)}, before it starts at ${quote(startTime)}.`,
      });
    }
    return { startTime, endTime };
  });
}

const writtenTimes = rule(writeTimes);

export const SCALES = ["UTC", "TDB", "TDT", "TT"] as const;

const scaleFormats = fields({
  timeFormat: z.enum(["CALENDAR", "JULIAN", "SECONDS_PAST_J2000"]).default("CALENDAR"),
});
const gpsFormats = fields({
  timeFormat: z.enum(["CALENDAR", "SECONDS_PAST_GPS0", "WEEK_TOW"]).default("CALENDAR"),
});
export const clockFormat = z
  .enum(["SPACECRAFT_CLOCK_STRING", "SPACECRAFT_CLOCK_TICKS"])
  .default("SPACECRAFT_CLOCK_STRING");
const clock = fields({ timeFormat: clockFormat, sclkId: whole });

const timeBase = choice(
  "timeSystem",
  usually(SCALES, scaleFormats),
  when(["GPS"], gpsFormats),
  when(["SPACECRAFT_CLOCK"], clock),
);

const uniformScale = z.enum(["TDB", "TDT", "TT"]);
const byClock = z.literal("SPACECRAFT_CLOCK").default("SPACECRAFT_CLOCK");

const byDuration = when(
  TIME_UNITS,
  fields({ timeStep: positive, samplingTimeSystem: uniformScale.optional() }),
);
const byCount = when(
  ["SAMPLES", "EQUAL_INTERVALS"],
  fields({
    timeStep: numeric(z.int().min(1)),
    samplingTimeSystem: z.enum([...uniformScale.options, "SPACECRAFT_CLOCK"]).optional(),
  }),
);

const sampling = either({
  times,
  intervals: all(intervals, choice("timeStepUnits", byDuration, byCount)),
});

const clockSampling = either({
  times,
  intervals: all(
    intervals,
    choice(
      "timeStepUnits",
      byDuration,
      byCount,
      when(["SCLK_TICKS"], fields({ timeStep: positive, samplingTimeSystem: byClock })),
      when(["SCLK_DURATION_STRING"], fields({ timeStep: text, samplingTimeSystem: byClock })),
    ),
  ),
});

/** The times of a table: listed, or sampled from intervals. */
export const seriesTimes = all(
  choice(
    "timeSystem",
    usually(SCALES, scaleFormats, sampling),
    when(["GPS"], gpsFormats, sampling),
    when(["SPACECRAFT_CLOCK"], clock, clockSampling),
  ),
  writtenTimes,
);

/** Where a finder looks, and in what steps. */
export const searchTimes = all(
  timeBase,
  intervals,
  fields({
    timeStep: positive,
    timeStepUnits: timeUnit,
    samplingTimeSystem: uniformScale.optional(),
  }),
  writtenTimes,
);

/** The moment at which a moving point is where it is said to be. */
export const epoch = all(timeBase, fields({ epoch: anyTime }), writtenTimes);
