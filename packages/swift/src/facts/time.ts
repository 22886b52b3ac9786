import { InputError, isRecord, quote } from "@aeon/core";
import { readTime } from "@aeon/core/time";

/**
 * A reading of the spacecraft's clock, which drifts and knows no leap seconds: it was 10 s ahead of
 * UTC in 2013, and 37 s in 2025. It is not a `Date`, so that it cannot pass for UTC.
 */
export interface SpacecraftTime {
  /** Mission elapsed time: seconds of that clock since 2001-01-01. */
  metS: number;
  /** The same, as a date and time with no zone: `2022-01-01 00:00:28.356715`. */
  spacecraftTime: string;
}

/** A reading of the spacecraft's clock, in either form. */
export type SpacecraftTimeInput =
  | {
      /** Mission elapsed time, in seconds from the start of 2001. */
      metS: number;
    }
  | {
      /** The clock's reading, written as a calendar time. */
      spacecraftTime: string;
    };

const EPOCH_MS = Date.UTC(2001, 0, 1);
/** The end of 2099, up to which a double holds microseconds. */
const LAST_MET_S = (Date.UTC(2100, 0, 1) - EPOCH_MS) / 1000;
/** `10:30.5` is more likely a slip than half a minute. */
const PART_OF_MINUTE = /[T ]\d\d?:\d\d\./;

/** Writes a time as the service does: `2022-01-01 00:00:00[.ffffff]`, with no zone. */
export function wireTime(time: Date, microseconds = time.getUTCMilliseconds() * 1000): string {
  const fraction = microseconds > 0 ? `.${`${microseconds}`.padStart(6, "0")}` : "";
  return time.toISOString().slice(0, -5).replace("T", " ") + fraction;
}

/** Whether a value claims to be a reading of the spacecraft's clock. */
export function isSpacecraftTime(value: unknown): value is SpacecraftTimeInput {
  return isRecord(value) && ("metS" in value || "spacecraftTime" in value);
}

function metOf(reading: unknown): number {
  try {
    const { minutes, seconds, form, scale, zoneMinutes } = readTime(
      typeof reading === "string" && reading,
    );
    const isBare = (form === "date" || form === "clock") && !scale && zoneMinutes === undefined;
    if (isBare && seconds < 60 && !PART_OF_MINUTE.test(`${reading}`))
      return minutes * 60 - EPOCH_MS / 1000 + seconds;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw new InputError(
    `${quote(reading)} is not a spacecraft time. Write 2022-01-01 00:00:00, with no zone.`,
  );
}

/**
 * Reads a spacecraft time in either form, to the microsecond, and gives both.
 * @throws InputError
 */
export function parseSpacecraftTime(input: SpacecraftTimeInput): SpacecraftTime {
  if (!isSpacecraftTime(input)) {
    throw new InputError(
      `${quote(input)} does not name its clock. Give { spacecraftTime } or { metS }.`,
    );
  }
  const [given, metS] =
    "metS" in input
      ? [input.metS, input.metS]
      : [input.spacecraftTime, metOf(input.spacecraftTime)];
  if (typeof metS !== "number" || !(metS >= 0 && metS < LAST_MET_S)) {
    throw new InputError(
      `${quote(given)} is not on the spacecraft's clock, which is read from 2001 (MET 0) to 2099.`,
    );
  }
  const microseconds = Math.round(metS * 1e6);
  const second = new Date(EPOCH_MS + Math.floor(microseconds / 1e6) * 1000);
  return { metS: microseconds / 1e6, spacecraftTime: wireTime(second, microseconds % 1e6) };
}

/** The instant of a clock reading, given the correction (UTCF) that held then. */
export function toUtc(metS: number, utcfS: number): Date {
  return new Date(EPOCH_MS + Math.round((metS + utcfS) * 1000));
}
