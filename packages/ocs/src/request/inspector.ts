import { type Inspection, inspect } from "@aeon/core/schema";
import * as z from "zod";

/** Compiling takes as long as this many parses, so a process that checks one file never does. */
const COMPILE_AFTER = 50;

/**
 * Checks values against a schema, which it makes at the first of them and compiles once it is in
 * steady use. zod compiles nothing beneath a `lazy`, and where it may not generate code it gives the
 * schema back as it is.
 */
export function inspector<Schema extends z.ZodType>(
  make: () => Schema,
): (value: unknown) => Inspection<z.output<Schema>> {
  let uses = 0;
  let schema: Schema | undefined;
  return (value) => {
    schema ??= make();
    // A page sets `jitless` so that its CSP has nothing to report.
    if (++uses === COMPILE_AFTER && !z.config().jitless) schema = z.compile(schema);
    return inspect(schema, value);
  };
}
