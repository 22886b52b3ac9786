import { editorSchema } from "@aeon/core/schema";
import { requestSchema } from "./schema.ts";

/** The JSON Schema with which an editor completes a request file. */
export const requestJsonSchema = (): object => editorSchema(requestSchema(), "Blocks for SALT");
