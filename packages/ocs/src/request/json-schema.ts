import { editorSchema } from "@aeon/core/schema";
import type * as z from "zod";
import {
  type Catalogue,
  type FieldRule,
  type FieldRules,
  type Instrument,
  type ModeKind,
  schedulableCodes,
} from "../facts/instrument.ts";
import { configurationSchema } from "./configuration.ts";
import { groupSchema } from "./group.ts";
import { SCHEME_FIELDS, TYPE_FIELDS, targetSchema } from "./target.ts";

type Schema = z.core.JSONSchema.JSONSchema;

const JSON_TYPES: Record<string, Schema["type"]> = {
  boolean: "boolean",
  dict: "object",
  float: "number",
  integer: "integer",
  list: "array",
  number: "number",
  string: "string",
};

const having = (properties: Record<string, Schema>): Schema => ({ properties });

const when = (key: string, value: string, consequence: Schema): Schema => ({
  if: { ...having({ [key]: { const: value } }), required: [key] },
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  then: consequence,
});

function fromRule({
  type = "",
  min,
  max,
  allowed,
  default: fallback,
  fields,
  items,
}: FieldRule): Schema {
  return {
    type: JSON_TYPES[type],
    minimum: min,
    maximum: max,
    enum: allowed as Schema["enum"],
    default: fallback,
    ...(fields && fromRules(fields)),
    ...(items && { items: fromRule(items) }),
  };
}

/** A block whose own fields can all be left out can be left out too. */
function isNeeded(rule: FieldRule): boolean {
  if (rule.fields) return Object.values(rule.fields).some(isNeeded);
  return rule.required === true && rule.default === undefined;
}

function fromRules(rules: FieldRules = {}): Schema {
  const entries = Object.entries(rules);
  // The portal fills in the exposure mode before it asks for it.
  const required = entries.filter(([name, rule]) => name !== "exposure_mode" && isNeeded(rule));
  return {
    ...having(Object.fromEntries(entries.map(([name, rule]) => [name, fromRule(rule)]))),
    ...(required.length > 0 && { required: required.map(([name]) => name) }),
  };
}

/** The choice of one kind of mode, and the limits that each choice brings. */
function modes(
  instrument: Instrument,
  kind: ModeKind,
  key: string,
  alsoAllowed: string[] = [],
): Schema {
  const group = instrument.modes[kind];
  if (!group) return {};
  const choice = {
    enum: [...new Set([...schedulableCodes(group.options), ...alsoAllowed])],
    default: group.default,
  };
  const place = (schema: Schema): Schema =>
    kind === "exposure" ? having({ extra_params: schema }) : schema;
  const limits = Object.entries(group.options).flatMap(([code, { rules }]) => {
    if (!rules) return [];
    // The default mode's limits also hold where no mode is named.
    const named = {
      ...having({ [key]: { const: code } }),
      ...(code !== group.default && { required: [key] }),
    };
    return { ...when(key, code, fromRules(rules)), if: place(named) };
  });
  return { allOf: [place(having({ [key]: choice })), ...limits] };
}

function instrumentSchema(instrument: Instrument): Schema {
  const elements = Object.entries(instrument.elements).map(([key, codes]) => [
    key,
    { enum: codes },
  ]);
  const exposure = {
    ...having({
      optical_elements: { ...having(Object.fromEntries(elements)), additionalProperties: false },
    }),
    allOf: [
      modes(instrument, "readout", "mode"),
      modes(instrument, "rotator", "rotator_mode"),
      modes(instrument, "exposure", "exposure_mode"),
    ],
  };
  const types = Object.entries(instrument.types);
  const turnsOff = types.some(([, { acquisitionOff }]) => acquisitionOff);
  return {
    ...having({
      type: { enum: schedulableCodes(instrument.types), default: instrument.defaultType },
      acquisition_config: modes(instrument, "acquisition", "mode", turnsOff ? ["OFF"] : []),
      guiding_config: modes(instrument, "guiding", "mode"),
      instrument_configs: { items: exposure },
    }),
    allOf: [
      fromRules(instrument.rules),
      ...types.flatMap(([code, { rules }]) =>
        rules ? [when("type", code, fromRules(rules))] : [],
      ),
    ],
  };
}

const needs = (key: string, table: Record<string, readonly string[]>): Schema[] =>
  Object.entries(table).map(([value, fields]) => when(key, value, { required: [...fields] }));

/**
 * The JSON Schema (draft 7) of a request group, with each instrument's own options.
 * It is for editors: it asks for the catalogue's spelling and for numbers as numbers, where the
 * portal is more lenient, and it knows nothing of the sky.
 */
export function requestJsonSchema({ date, instruments }: Catalogue): object {
  const title = `Request group, with instruments as of ${date}`;
  return editorSchema(groupSchema, title, ({ zodSchema, jsonSchema }) => {
    if (zodSchema === targetSchema) {
      jsonSchema.allOf = [...needs("type", TYPE_FIELDS), ...needs("scheme", SCHEME_FIELDS)];
    }
    if (zodSchema === configurationSchema) {
      jsonSchema.allOf = [
        having({ instrument_type: { enum: Object.keys(instruments) } }),
        ...Object.entries(instruments).map(([code, one]) =>
          when("instrument_type", code, instrumentSchema(one)),
        ),
      ];
    }
  });
}
