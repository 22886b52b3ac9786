import { isRecord, type Path } from "@aeon/core";
import type * as z from "zod";
import { defaultOf } from "../../../facts/defaults.ts";
import { lookUp } from "../../../facts/instrument.ts";
import { READ_ONLY_KEYS } from "../../../request/fields.ts";
import { SCHEME_FIELDS, TYPE_FIELDS } from "../../../request/target.ts";
import { type Place, parametersOf } from "./levels.ts";

/** A key that has an effect, at one place of a body. */
export interface Setting {
  name: string;
  /** Of the object that holds it. */
  holder: Path;
  /** Its path without the positions in lists, such as `.requests.location.site`. */
  kind: string;
  /** Absent for a parameter or an optical element. */
  schema: z.ZodType | undefined;
  /** Whether it holds an object or a list. */
  isBlock: boolean;
  /** As the user wrote it, if at all. */
  given: unknown;
  /** What the observation will have. */
  applies: unknown;
}

const STAR_FIELDS = ["proper_motion_ra", "proper_motion_dec", "parallax", "epoch"];
const OPEN_BLOCKS = ["extra_params", "optical_elements"];
/** The binning counts among the parameters. */
const WITHOUT_EFFECT: readonly string[] = [...READ_ONLY_KEYS, "bin_x", "bin_y"];

function fieldsOf({ level, path, draft, instrument }: Place): readonly string[] {
  if (path.at(-1) === "target") {
    const ofType = lookUp<readonly string[]>(TYPE_FIELDS, String(draft.type)) ?? [];
    const ofScheme = lookUp<readonly string[]>(SCHEME_FIELDS, String(draft.scheme)) ?? [];
    const optional = draft.type === "ICRS" ? STAR_FIELDS : [];
    return ["type", "name", "extra_params", ...ofType, ...ofScheme, ...optional];
  }
  return Object.keys(level.shape).filter(
    (name) =>
      !WITHOUT_EFFECT.includes(name) && (name !== "rotator_mode" || instrument?.modes.rotator),
  );
}

/** All that can be set at a place: its fields, parameters and optical elements. */
export function settingsOf(place: Place): Setting[] {
  const { level, path, instrument } = place;
  const within = (block: string | undefined, names: readonly string[]): Setting[] => {
    const holder = block ? [...path, block] : path;
    const steps = holder.filter((step) => typeof step === "string");
    const read = (fields: Place["given"], name: string): unknown => {
      const owner = block ? fields[block] : fields;
      return isRecord(owner) ? owner[name] : undefined;
    };
    return names.map((name) => ({
      name,
      holder,
      kind: ["", ...steps, name].join("."),
      schema: block ? undefined : level.shape[name],
      isBlock: !block && (OPEN_BLOCKS.includes(name) || name in (level.parts ?? {})),
      given: read(place.given, name) ?? undefined,
      applies: read(place.draft, name) ?? defaultOf(name),
    }));
  };
  const elements = "optical_elements" in level.shape ? Object.keys(instrument?.elements ?? {}) : [];
  return [
    ...within(undefined, fieldsOf(place)),
    ...within("extra_params", parametersOf(place)),
    ...within("optical_elements", elements),
  ];
}
