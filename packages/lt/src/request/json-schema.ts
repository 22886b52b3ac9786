import { editorSchema } from "@aeon/core/schema";
import {
  ELEMENTS,
  INSTRUMENT_NAMES,
  INSTRUMENTS,
  type InstrumentFacts,
} from "../facts/instruments.ts";
import { schemas } from "./schema.ts";

function termsOf([name, { choices, binnings }]: [string, InstrumentFacts]): object {
  const properties = {
    ...Object.fromEntries(
      ELEMENTS.map((key) => [key, choices[key] ? { enum: choices[key] } : false]),
    ),
    binning: { enum: binnings },
    ...(name === "Moptop" && { exposureCount: false }),
  };
  return {
    if: { properties: { instrument: { const: name } }, required: ["instrument"] },
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    then: { properties, required: Object.keys(choices).filter((key) => key !== "rotorSpeed") },
  };
}

/** The JSON Schema with which an editor completes a request file. */
export function requestJsonSchema(): object {
  const { request, observation } = schemas();
  return editorSchema(
    request,
    "A request for the Liverpool Telescope",
    ({ zodSchema, jsonSchema }) => {
      if (zodSchema === observation.shape.instrument) jsonSchema.enum = INSTRUMENT_NAMES;
      if (zodSchema !== observation) return;
      Object.assign(jsonSchema, { allOf: Object.entries(INSTRUMENTS).map(termsOf) });
    },
  );
}
