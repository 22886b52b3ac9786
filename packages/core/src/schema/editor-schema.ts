import * as z from "zod";

/**
 * The JSON Schema (draft 7) with which an editor completes a request file, for `aeon schema`.
 * @param override - Adds to the JSON Schema of each part, as in zod's `toJSONSchema`.
 */
export function editorSchema(
  schema: z.ZodType,
  title: string,
  override?: (part: { zodSchema: unknown; jsonSchema: z.core.JSONSchema.BaseSchema }) => void,
): object {
  const json = z.toJSONSchema(schema, {
    target: "draft-7",
    io: "input",
    unrepresentable: "any",
    override,
  });
  const properties = {
    $schema: { type: "string" },
    $facility: { type: "string" },
    ...json.properties,
  };
  // The round trip drops the keywords that have no value.
  return JSON.parse(JSON.stringify({ ...json, title, properties }));
}
