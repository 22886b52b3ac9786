import { InputError, isRecord, parseTime, ServiceError } from "@aeon/core";
import { numberFromText } from "@aeon/core/schema";
import { hexMode, xrtModeName } from "../facts/modes.ts";
import { type ObsId, readObsId } from "../facts/obs-id.ts";
import { SERVICE } from "../facts/service.ts";
import { parseSpacecraftTime, type SpacecraftTime, toUtc } from "../facts/time.ts";

/** Python's `1 day, 0:03:20.1`, and ISO 8601's `P1DT3M20.1S`. */
const DURATIONS = [
  /^(?:(\d+) days?, )?(\d+):(\d\d):(\d\d(?:\.\d+)?)$/,
  /^P(?!$)(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/,
];

/** The error for a reply that cannot be used. */
export function unusable(fault: string): ServiceError {
  return new ServiceError(`The reply of swift is not what Aeon expects: ${fault}.`, {
    service: SERVICE,
  });
}

/** A value without which an entry means nothing. */
export function needed<Value>(value: Value | null, key: string): Value {
  if (value === null) throw unusable(`${key} is missing or cannot be read`);
  return value;
}

function orNull<Value>(parse: () => Value): Value | null {
  try {
    return parse();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/**
 * Reads an object of a reply. Any field can be absent and numbers can be text, so what cannot be
 * read is null. Where the protocols spell a key differently, a reader takes each spelling.
 */
export class Fields {
  /** The object as it came, less its envelopes. */
  readonly all: Record<string, unknown>;

  constructor(all: Record<string, unknown>) {
    this.all = all;
  }

  #first(keys: readonly string[]): unknown {
    return keys.map((key) => this.all[key]).find((value) => (value ?? "") !== "");
  }

  text(...keys: string[]): string | null {
    const value = this.#first(keys);
    return typeof value === "string" || typeof value === "number" ? `${value}` : null;
  }

  /** A list of texts, of which a single one may stand bare. */
  texts(key: string): string[] {
    const values = [this.#first([key]) ?? []].flat();
    return values.map((value) => (typeof value === "string" ? value : JSON.stringify(value)));
  }

  number(...keys: string[]): number | null {
    const value = numberFromText(this.#first(keys));
    return typeof value === "number" && Number.isFinite(value) ? value : null;
  }

  flag(key: string): boolean | null {
    const value = this.all[key];
    const word = typeof value === "boolean" ? `${value}` : (this.text(key) ?? "");
    return /^(true|1)$/i.test(word) || (/^(false|0)$/i.test(word) ? false : null);
  }

  durationS(key: string): number | null {
    const parts = DURATIONS.map((form) => form.exec(this.text(key) ?? "")).find(Boolean);
    if (!parts) return this.number(key);
    const [, days = 0, hours = 0, minutes = 0, seconds = 0] = parts;
    const totalS = ((+days * 24 + +hours) * 60 + +minutes) * 60 + +seconds;
    return Number.isFinite(totalS) ? totalS : null;
  }

  /** A time that the service gives in UTC. */
  utc(...keys: string[]): Date | null {
    const reading = this.child(...keys);
    const [time, utcfS] = [reading?.met() ?? null, reading?.number("utcf") ?? null];
    if (time && utcfS !== null) return orNull(() => parseTime(toUtc(time.metS, utcfS)));
    const text = this.text(...keys) ?? "";
    return /^[1-9]\d{3}-/.test(text) ? orNull(() => parseTime(text)) : null;
  }

  /** A time that the service gives on the spacecraft's clock. */
  spacecraft(key: string): SpacecraftTime | null {
    const spacecraftTime = this.text(key)?.replace(/(Z|\+00:00)$/, "") ?? "";
    return this.child(key)?.met() ?? orNull(() => parseSpacecraftTime({ spacecraftTime }));
  }

  /** The time of a clock reading: `{ met, utcf, isutc }`. */
  met(): SpacecraftTime | null {
    const metS = this.number("met");
    return metS === null ? null : orNull(() => parseSpacecraftTime({ metS }));
  }

  obsId(...keys: string[]): ObsId | null {
    const isPacked = /^[1-9]\d{0,9}$/.test(this.text(...keys) ?? "");
    return readObsId(isPacked ? this.number(...keys) : this.#first(keys));
  }

  xrtMode(...keys: string[]): string | null {
    return xrtModeName(this.#first(keys)) ?? this.text(...keys);
  }

  hexMode(...keys: string[]): string | null {
    return hexMode(this.#first(keys)) ?? this.text(...keys);
  }

  child(...keys: string[]): Fields | null {
    const value = this.#first(keys);
    return isRecord(value) ? new Fields(value) : null;
  }

  children(key: string): Fields[] {
    const list = this.all[key] ?? [];
    if (!Array.isArray(list) || !list.every(isRecord)) {
      throw unusable(`${key} is not a list of objects`);
    }
    return list.map((item) => new Fields(item));
  }
}
