import {
  formatTime,
  InputError,
  isRecord,
  parseDec,
  parseRa,
  parseTime,
  type TimeInput,
} from "@aeon/core";
import { mapRecords, READ_ONLY_KEYS } from "./fields.ts";
import type { OcsRequest, ParsedGroup, ParsedRequest, RequestGroup } from "./group.ts";

type Fields = Record<string, unknown>;

/** Dates with a time of day, which the portal reads as we do. */
const PORTAL_TIME = /^\d{4}-\d\d?-\d\d?[T ]\d\d?:\d\d?(:\d\d?(\.\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?$/;

/** Rewrites the named keys. What cannot be read stays, for the portal to refuse. */
function rewrite(record: unknown, readers: Record<string, (value: never) => unknown>): unknown {
  if (!isRecord(record)) return record;
  const copy = { ...record };
  for (const [key, read] of Object.entries(readers)) {
    try {
      if (copy[key] !== undefined && copy[key] !== null) copy[key] = read(copy[key] as never);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return copy;
}

function spellOutRequest(request: unknown, now: Date): unknown {
  const time = (value: TimeInput): TimeInput =>
    typeof value === "string" && PORTAL_TIME.test(value)
      ? value
      : formatTime(parseTime(value, now));
  const angle = (parse: typeof parseRa) => (value: string) =>
    Number.isNaN(Number(value)) ? parse(value) : value;
  const span = (value: unknown): unknown => rewrite(value, { start: time, end: time });
  const target = (value: unknown): unknown =>
    rewrite(value, { ra: angle(parseRa), dec: angle(parseDec) });
  return rewrite(request, {
    windows: (windows) => mapRecords(windows, span),
    cadence: span,
    suspend_until: time,
    configurations: (list) => mapRecords(list, (one) => rewrite(one, { target })),
  });
}

/**
 * Spells out Aeon's own shorthand, which no portal reads: relative or tagged times, and
 * sexagesimal coordinates. All else stays exactly as given.
 */
export function spellOut(body: unknown, now: Date): unknown {
  const request = (one: Fields): unknown => spellOutRequest(one, now);
  return rewrite(body, { requests: (requests) => mapRecords(requests, request) });
}

/**
 * Drops what the portal added when it returned a group: read-only keys, nulls and blank places.
 * Writes instruments in upper case, since it finds a proposal's time under no other.
 */
export function tidy(value: unknown, key?: string): unknown {
  if (Array.isArray(value)) return value.map((item) => tidy(item, key));
  if (!isRecord(value) || key === "extra_params" || key === "optical_elements") return value;
  const { bin_x, bin_y, ...rest } = value;
  const isExposure = key === "instrument_configs";
  const fields = isExposure ? rest : { ...value };
  if (typeof fields.instrument_type === "string") {
    fields.instrument_type = fields.instrument_type.toUpperCase();
  }
  if (isExposure && (bin_x || bin_y))
    fields.extra_params = { bin_x, bin_y, ...(fields.extra_params as Fields) };
  return Object.fromEntries(
    Object.entries(fields)
      .filter(([, field]) => field !== null && field !== undefined)
      .filter(([, field]) => !(key === "location" && field === ""))
      .filter(([name]) => !READ_ONLY_KEYS.some((readOnly) => readOnly === name))
      .map(([name, field]) => [name, tidy(field, name)]),
  );
}

/** A parsed group as it is sent. Defaults are left to the portal, whose own are never stale. */
export function toWire(group: ParsedGroup, now: Date): RequestGroup {
  return spellOut(tidy(group), now) as RequestGroup;
}

export function requestToWire(request: ParsedRequest, now: Date): OcsRequest {
  return spellOutRequest(tidy(request), now) as OcsRequest;
}
