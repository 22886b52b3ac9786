import { type Inspection, inspect } from "@aeon/core/schema";
import * as z from "zod";

/** Compiling takes as long as this many parses, so a process that checks one file never does. */
const COMPILE_AFTER = 50;
const MISFIT = Symbol("misfit");

type Reader<Value> = z.ZodType<Value | typeof MISFIT>;

/**
 * Generated code that gives up at the first problem. It gathers none, so it needs no guard against
 * a flood of them. Undefined where code may not be generated.
 */
function compiled<Value>(schema: z.ZodType<Value>): Reader<Value> | undefined {
  // A page sets `jitless` so that its content security policy has nothing to report.
  if (z.config().jitless) return undefined;
  const either = schema.or(z.unknown().transform((): typeof MISFIT => MISFIT));
  const reader = z.compile(either);
  return reader === either ? undefined : reader;
}

/**
 * Checks values against a schema, which it makes at the first of them and compiles once it is in
 * steady use. zod compiles nothing beneath a `lazy`.
 */
export function inspector<Value>(
  make: () => z.ZodType<Value>,
): (given: unknown) => Inspection<Value> {
  let uses = 0;
  let schema: z.ZodType<Value> | undefined;
  let reader: Reader<Value> | undefined;
  return (given) => {
    schema ??= make();
    if (++uses === COMPILE_AFTER) reader = compiled(schema);
    const value = reader ? reader.parse(given) : MISFIT;
    return value === MISFIT ? inspect(schema, given) : { ok: true, value, issues: [] };
  };
}
