/**
 * For authors of clients: zod schemas that speak Aeon's issues and errors.
 * Apart from the main entry, so that code which parses nothing does not load zod.
 * @module @aeon/core/schema
 */

export { editorSchema } from "./editor-schema.ts";
export { unknownKeyIssue } from "./explain.ts";
export { decField, numberFromText, numeric, parsedBy, raField, timeField } from "./fields.ts";
export { type Inspection, inspect, parseInput, parseReply } from "./parse.ts";
export type { Salvaged } from "./walk.ts";
