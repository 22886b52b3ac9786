import {
  type AngleInput,
  DAY_MS,
  InputError,
  isRecord,
  parseDec,
  parseRa,
  parseTime,
  quote,
  type Target,
  type TimeInput,
  wrapDeg,
} from "@aeon/core";
import { parsedBy } from "@aeon/core/schema";
import * as z from "zod";
import { type ObsId, type ObsIdInput, parseObsId } from "../facts/obs-id.ts";
import { isSpacecraftTime, wireTime } from "../facts/time.ts";
import type { WireFields } from "./wire-fields.ts";

/** Where to look: a sidereal target, J2000 coordinates, or a name for Swift to resolve. */
export type PositionInput =
  | Target
  | {
      /** Right ascension, in degrees or sexagesimal hours. */
      ra: AngleInput;
      /** Declination in degrees, decimal or sexagesimal. */
      dec: AngleInput;
    }
  | string;

/** Degrees, under the service's names. */
export type Coordinates = { ra: number; dec: number };

/** A list travels in the URL, which servers cut off. */
const LONGEST_LIST = 100;

export function parsePosition(input: PositionInput): Coordinates | string {
  if (typeof input === "string" && input.trim()) return input.trim();
  if (isRecord(input)) {
    const { kind, name, raDeg, decDeg, ra = raDeg, dec = decDeg }: Record<string, unknown> = input;
    if (kind === "orbital") {
      throw new InputError(`${quote(name)} is on an orbit, and Swift takes a fixed position.`);
    }
    if (ra !== undefined && dec !== undefined) {
      return { ra: wrapDeg(parseRa(ra as AngleInput)), dec: parseDec(dec as AngleInput) };
    }
  }
  throw new InputError(`${quote(input)} is not a position. Give a name, a target, or ra and dec.`);
}

/** Reads an instant where the service counts in UTC. */
export function parseUtc(input: TimeInput, now?: Date): Date {
  if (isSpacecraftTime(input)) {
    throw new InputError("This time must be UTC, not spacecraft time. Convert it with clock().");
  }
  const time = parseTime(input, now);
  const year = time.getUTCFullYear();
  if (year >= 2001 && year < 2100) return time;
  throw new InputError(
    `The year ${year} is outside Swift's clock, which is read from 2001 to 2099.`,
  );
}

export const utcField = parsedBy("time", (input: TimeInput) => parseUtc(input));
export const positionField = parsedBy("position", parsePosition);
export const obsIdField = parsedBy<ObsIdInput, ObsId>("obs-id", parseObsId);
export const idField = z.int().min(0);

export function listOf<Item extends z.ZodType>(item: Item): z.ZodOptional<z.ZodArray<Item>> {
  return z.array(item).min(1).max(LONGEST_LIST).optional();
}

/** A list of one travels as its value. */
export function oneOrMany<Item>(
  items: readonly Item[] | undefined,
): Item | readonly Item[] | undefined {
  return items?.length === 1 ? items[0] : items;
}

export const period = {
  /** In UTC. */
  start: utcField.optional(),
  /** In UTC. */
  end: utcField.optional(),
  /** In place of `end`. */
  lengthDays: z.number().positive().max(36_500).optional(),
};

export const cone = {
  /** Where to look: a target, coordinates, or a name for Swift to resolve. */
  target: positionField.optional(),
  /** Around `target`. Default: about 0.2, the XRT's field of view. */
  radiusDeg: z.number().positive().max(180).optional(),
};

export const paging = {
  /** Most entries to return. */
  limit: z.int().min(1).optional(),
  /** Entries to skip. Version 2 only. */
  offset: z.int().min(0).optional(),
  /** One of the service's own field names. Version 2 only. */
  sortBy: z.string().min(1).optional(),
  /** Version 2 only. */
  order: z.enum(["asc", "desc"]).optional(),
};

export function sortingFields({
  offset,
  sortBy,
  order,
}: z.output<z.ZodObject<typeof paging>>): WireFields {
  return { offset, sort_by: sortBy, order };
}

/** A stretch of time, of which either end may be open. */
export interface Period {
  start?: Date | undefined;
  end?: Date | undefined;
  lengthDays?: number | undefined;
}

/** @throws InputError unless the parts of a period agree. */
export function checkPeriod(start: unknown, end: unknown, lengthDays: number | undefined): void {
  if (lengthDays === undefined) return;
  if (end !== undefined) throw new InputError("Give an end or a length, not both.");
  if (start === undefined) throw new InputError("A length needs a start.");
}

/** Fills in `end` from `lengthDays`, and the reverse. */
export function completePeriod({ start, end, lengthDays }: Period): Period {
  checkPeriod(start, end, lengthDays);
  if (!start) return { end };
  if (lengthDays)
    return { start, end: new Date(+start + Math.round(lengthDays * DAY_MS)), lengthDays };
  if (!end) return { start };
  if (end > start) return { start, end, lengthDays: (+end - +start) / DAY_MS };
  throw new InputError(`The end, ${wireTime(end)}, is not after the start, ${wireTime(start)}.`);
}

export function periodFields(given: Period): {
  begin: string | undefined;
  end: string | undefined;
} {
  const { start, end } = completePeriod(given);
  return { begin: start && wireTime(start), end: end && wireTime(end) };
}

/** @throws InputError if a search would ask for the whole mission, or has half of a cone. */
export function checkSearch<Query extends { target?: unknown; radiusDeg?: unknown }>(
  query: Query,
  filters: readonly (keyof Query & string)[],
): void {
  if (query.radiusDeg !== undefined && query.target === undefined) {
    throw new InputError("A radius needs a target.");
  }
  if (filters.every((key) => query[key] === undefined)) {
    throw new InputError("Narrow the search, such as by a time, a target or an id.");
  }
}
