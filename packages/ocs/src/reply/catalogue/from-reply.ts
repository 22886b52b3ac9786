import { formatIssue, InputError } from "@aeon/core";
import { inspect } from "@aeon/core/schema";
import * as z from "zod";
import type { Catalogue, Instrument, ModeGroup, Option } from "../../facts/instrument.ts";
import { readRules } from "./cerberus.ts";
import {
  type InstrumentReply,
  instrumentReplySchema,
  type ModeGroupReply,
  type OptionReply,
} from "./schema.ts";

function rulesOf(schema: OptionReply["validation_schema"]): Pick<Option, "rules"> {
  return schema && Object.keys(schema).length > 0 ? { rules: readRules(schema) } : {};
}

function readOption(reply: OptionReply, overheadS: number | null | undefined): Option {
  return {
    ...(typeof overheadS === "number" && { overheadS }),
    ...(reply.schedulable === false && { schedulable: false }),
    ...rulesOf(reply.validation_schema),
  };
}

/** The portal answers in no stable order, and generated code should not churn. */
function sorted<Value>(entries: [string, Value][]): Record<string, Value> {
  return Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
}

function readModes({ default: preferred, modes }: ModeGroupReply): ModeGroup {
  const fallback = modes.length === 1 ? modes[0]?.code : preferred;
  return {
    ...(fallback && { default: fallback }),
    options: sorted(modes.map((mode) => [mode.code, readOption(mode, mode.overhead)])),
  };
}

function readElements(
  reply: InstrumentReply["optical_elements"],
): Pick<Instrument, "elements" | "defaultElements" | "staffElements"> {
  // Groups are plural in the reply and singular in a request.
  const groups = Object.entries(reply).map(([key, all]) => ({ key: key.replace(/s$/, ""), all }));
  const defaults = groups.flatMap(({ key, all }): [string, string][] =>
    all.filter((element) => element.default).map(({ code }) => [key, code]),
  );
  const staff = groups.flatMap(({ all }) => all.filter((one) => one.schedulable === false));
  return {
    elements: sorted(groups.map(({ key, all }) => [key, all.map(({ code }) => code).sort()])),
    ...(defaults.length > 0 && { defaultElements: sorted(defaults) }),
    ...(staff.length > 0 && { staffElements: staff.map(({ code }) => code).sort() }),
  };
}

function readInstrument(reply: InstrumentReply): Instrument {
  const { pixels_x, pixels_y, pixel_scale, orientation, autoguider_field_of_view } =
    reply.camera_type ?? {};
  return {
    telescopeClass: reply.class,
    ...(reply.default_configuration_type && { defaultType: reply.default_configuration_type }),
    types: sorted(
      Object.values(reply.configuration_types).map((type) => [
        type.code,
        {
          ...readOption(type, type.config_change_overhead),
          ...(type.force_acquisition_off && { acquisitionOff: true }),
          ...(type.requires_optical_elements === false && { elementsOptional: true }),
        },
      ]),
    ),
    modes: sorted(
      Object.entries(reply.modes)
        .filter(([kind]) => /^(readout|acquisition|guiding|rotator|exposure)$/.test(kind))
        .filter(([, group]) => group.modes.length > 0)
        .map(([kind, group]) => [kind, readModes(group)]),
    ),
    ...readElements(reply.optical_elements),
    ...rulesOf(reply.validation_schema),
    ...(pixels_x && pixels_y ? { pixels: [pixels_x, pixels_y] } : {}),
    ...(pixel_scale ? { pixelScaleArcsec: pixel_scale } : {}),
    ...(orientation ? { orientationDeg: orientation } : {}),
    ...(autoguider_field_of_view
      ? { guiderFieldArcmin: Number(autoguider_field_of_view.toFixed(4)) }
      : {}),
  };
}

/**
 * Reads a portal's `instruments/` reply.
 * @param date - When the reply was given.
 * @throws InputError if it is something else.
 * @example
 * ```ts
 * import { parseCatalogue } from "@aeon/ocs";
 *
 * // As a portal answers at instruments/.
 * const reply = { camera: { class: "1m0", configuration_types: {}, optical_elements: {}, modes: {} } };
 * console.log(parseCatalogue(reply, new Date()).instruments.CAMERA?.telescopeClass); // 1m0
 * ```
 */
export function parseCatalogue(reply: unknown, date: Date): Catalogue {
  const { ok, value, issues } = inspect(z.record(z.string(), instrumentReplySchema()), reply);
  if (!ok || Object.keys(value).length === 0) {
    const detail = issues[0]?.path.length ? formatIssue(issues[0]) : "It lists no instrument.";
    throw new InputError(`This is not a portal's instruments/ reply. ${detail}`);
  }
  return {
    date: date.toISOString().slice(0, 10),
    instruments: sorted(
      Object.entries(value).map(([code, one]) => [code.toUpperCase(), readInstrument(one)]),
    ),
  };
}
