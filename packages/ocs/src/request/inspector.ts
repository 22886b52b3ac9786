import { type Inspection, inspect } from "@aeon/core/schema";
import * as z from "zod";

/** Compiling takes as long as this many parses, so a process that checks one file never does. */
const COMPILE_AFTER = 50;

/** Checks values against a schema, and compiles it once it is in steady use. */
export function inspector<Schema extends z.ZodType>(
  schema: Schema,
): (value: unknown) => Inspection<z.output<Schema>> {
  let [uses, fastest] = [0, schema];
  return (value) => {
    if (++uses === COMPILE_AFTER) fastest = z.compile(schema);
    return inspect(fastest, value);
  };
}
