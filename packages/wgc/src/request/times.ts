import { InputError, isRecord, type Path, quote, type TimeWindow } from "@aeon/core";
import { numeric } from "@aeon/core/schema";
import * as z from "zod";
import { all, choice, either, fields, rule, usually, when } from "./parts.ts";
import type { Reading } from "./reading.ts";
import { isAfter, type RequestTime, type TimeBase, timeText } from "./time-text.ts";
import { positive, TIME_UNITS, text, timeUnit, whole } from "./values.ts";

/** A stretch of time in WebGeocalc's words, or one of core's windows. */
export type RequestInterval =
  | {
      /** When the interval starts. */
      startTime: RequestTime;
      /** When the interval ends. */
      endTime: RequestTime;
    }
  | TimeWindow;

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

const times = fields({
  /** The times at which to calculate, in place of `intervals`. */
  times: z.array(anyTime).min(1).readonly(),
});
const intervals = fields({
  /** The stretches of time to cover. */
  intervals: z.array(interval).min(1).readonly(),
});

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
  /** How the times are written. Default `CALENDAR`. */
  timeFormat: z.enum(["CALENDAR", "JULIAN", "SECONDS_PAST_J2000"]).default("CALENDAR"),
});
const gpsFormats = fields({
  /** How the times are written. Default `CALENDAR`. */
  timeFormat: z.enum(["CALENDAR", "SECONDS_PAST_GPS0", "WEEK_TOW"]).default("CALENDAR"),
});
export const clockFormat = z
  .enum(["SPACECRAFT_CLOCK_STRING", "SPACECRAFT_CLOCK_TICKS"])
  .default("SPACECRAFT_CLOCK_STRING");
const clock = fields({
  /** How the times are written. Default `SPACECRAFT_CLOCK_STRING`. */
  timeFormat: clockFormat,
  /** NAIF id of the spacecraft's clock. */
  sclkId: whole,
});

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
  fields({
    /** The step between samples, in `timeStepUnits`. */
    timeStep: positive,
    /** The time system in which the steps are equal. */
    samplingTimeSystem: uniformScale.optional(),
  }),
);
const byCount = when(
  ["SAMPLES", "EQUAL_INTERVALS"],
  fields({
    /** The step between samples, in `timeStepUnits`. */
    timeStep: numeric(z.int().min(1)),
    /** The time system in which the steps are equal. */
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
      when(
        ["SCLK_TICKS"],
        fields({
          /** The step between samples, in `timeStepUnits`. */
          timeStep: positive,
          /** The time system in which the steps are equal. */
          samplingTimeSystem: byClock,
        }),
      ),
      when(
        ["SCLK_DURATION_STRING"],
        fields({
          /** The step between samples, in `timeStepUnits`. */
          timeStep: text,
          /** The time system in which the steps are equal. */
          samplingTimeSystem: byClock,
        }),
      ),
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
    /** The step between samples, in `timeStepUnits`. */
    timeStep: positive,
    /** The unit of `timeStep`. */
    timeStepUnits: timeUnit,
    /** The time system in which the steps are equal. */
    samplingTimeSystem: uniformScale.optional(),
  }),
  writtenTimes,
);

/** The moment at which a moving point is where it is said to be. */
export const epoch = all(
  timeBase,
  fields({
    /** When the moving point is at the given position. */
    epoch: anyTime,
  }),
  writtenTimes,
);
