import { isRecord, type Path } from "@aeon/core";
import type * as z from "zod";
import { type Catalogue, type Instrument, lookUp } from "../../../facts/instrument.ts";
import {
  acquisitionSchema,
  configurationSchema,
  constraintsSchema,
  guidingSchema,
  instrumentConfigSchema,
  regionSchema,
} from "../../../request/configuration.ts";
import {
  cadenceSchema,
  groupSchema,
  locationSchema,
  requestSchema,
  windowSchema,
} from "../../../request/group.ts";
import { targetSchema } from "../../../request/target.ts";
import { type Block, knownParameters } from "../extra-params.ts";

type Fields = Record<string, unknown>;

/** One kind of object in a body. */
export interface Level {
  shape: Readonly<Record<string, z.ZodType>>;
  /** The objects, and lists of objects, that it holds. */
  parts?: Readonly<Record<string, Level>>;
  /** Where the instrument decides which `extra_params` count. */
  block?: Block;
  /** The `extra_params` that count whatever the instrument. Others are the user's own. */
  parameters?: readonly string[];
}

// Where levels share a key, such as `mode`, a misplaced one is taken to belong to the first.
export const CONFIGURATION: Level = {
  shape: configurationSchema.shape,
  block: "configuration",
  parts: {
    instrument_configs: {
      shape: instrumentConfigSchema.shape,
      block: "instrument_configs",
      parts: { rois: { shape: regionSchema.shape } },
    },
    target: { shape: targetSchema.shape, parameters: ["fractional_ephemeris_rate"] },
    constraints: { shape: constraintsSchema.shape },
    acquisition_config: { shape: acquisitionSchema.shape, block: "acquisition_config" },
    guiding_config: { shape: guidingSchema.shape, block: "guiding_config" },
  },
};

export const REQUEST: Level = {
  shape: requestSchema.shape,
  parameters: ["mosaic_pattern"],
  parts: {
    configurations: CONFIGURATION,
    location: { shape: locationSchema.shape },
    windows: { shape: windowSchema.shape },
    cadence: { shape: cadenceSchema.shape },
  },
};

export const GROUP: Level = { shape: groupSchema.shape, parts: { requests: REQUEST } };

/** One object of a body. */
export interface Place {
  level: Level;
  path: Path;
  /** As the user wrote it. */
  given: Fields;
  /** As the rules have read and completed it. */
  draft: Fields;
  instrument: Instrument | undefined;
}

/** The names in a place's `extra_params` that have an effect. */
export function parametersOf({
  level,
  instrument,
}: Pick<Place, "level" | "instrument">): readonly string[] {
  if (!level.block) return level.parameters ?? [];
  return instrument ? knownParameters(instrument, level.block) : [];
}

/**
 * Whether all `extra_params` have an effect, in a body that fits its schema. Most are so, and this
 * tells it without building anything.
 */
export function hasKnownParameters(
  level: Level,
  given: unknown,
  catalogue: Catalogue,
  outer?: Instrument,
): boolean {
  if (Array.isArray(given)) {
    for (const one of given) if (!hasKnownParameters(level, one, catalogue, outer)) return false;
    return true;
  }
  if (!isRecord(given)) return true;
  const code = level === CONFIGURATION && given.instrument_type;
  const instrument = typeof code === "string" ? lookUp(catalogue.instruments, code) : outer;
  for (const key in level.parts) {
    const part = level.parts[key];
    if (part && !hasKnownParameters(part, given[key], catalogue, instrument)) return false;
  }
  const parameters = given.extra_params;
  if (!isRecord(parameters)) return true;
  const known = parametersOf({ level, instrument });
  return Object.keys(parameters).every((name) => known.includes(name));
}

/**
 * A place and those within it.
 * @param towards - Of the lists on this path, only the item on the path is entered.
 */
export function placesIn(root: Place, catalogue: Catalogue, towards: Path = []): Place[] {
  const places: Place[] = [];
  function enter(level: Level, path: Path, given: unknown, draft: unknown, outer: Place): void {
    if (!isRecord(given) || !isRecord(draft)) return;
    const instrument =
      level === CONFIGURATION
        ? lookUp(catalogue.instruments, String(draft.instrument_type))
        : outer.instrument;
    const place = { level, path, given, draft, instrument };
    places.push(place);
    for (const key in level.parts) {
      const part = level.parts[key];
      const written = given[key];
      if (!part || !written) continue;
      const at = [...path, key];
      const read = draft[key];
      if (!Array.isArray(written) || !Array.isArray(read)) {
        enter(part, at, written, read, place);
        continue;
      }
      const isOnPath = at.every((step, depth) => step === towards[depth]);
      for (const index of isOnPath ? [Number(towards[at.length])] : written.keys()) {
        enter(part, [...at, index], written[index], read[index], place);
      }
    }
  }
  enter(root.level, root.path, root.given, root.draft, root);
  return places;
}
