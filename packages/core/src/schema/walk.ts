import * as z from "zod";
// Through `z.core`, a bundler would keep all of zod, with every locale.
import * as core from "zod/v4/core";
import type { Path } from "../issue.ts";
import { isRecord } from "../words.ts";

type Schema = z.core.$ZodType;

/** A value of which any part may be missing, as in a failed {@link Inspection}. */
export type Salvaged<Value> = unknown extends Value
  ? Value
  : Value extends Date | string | number | boolean | null | undefined
    ? Value
    : Value extends readonly (infer Item)[]
      ? (Salvaged<Item> | undefined)[]
      : string extends keyof Value
        ? Value
        : { [Key in keyof Value]?: Salvaged<Value[Key]> };

/** The schema beneath `optional`, `default`, `lazy` and the like. */
export function unwrap(schema: Schema): Schema {
  const { def } = schema._zod;
  if (schema instanceof core.$ZodLazy) return unwrap(schema._zod.innerType);
  if (schema instanceof core.$ZodPipe) {
    const { in: first, out } = schema._zod.def;
    return unwrap(first instanceof core.$ZodTransform ? out : first);
  }
  return "innerType" in def ? unwrap(def.innerType as Schema) : schema;
}

/** The member of a discriminated union that a value claims to be; any other schema as it is. */
function narrow(wrapped: Schema, value: unknown): Schema {
  const schema = unwrap(wrapped);
  if (!(schema instanceof core.$ZodDiscriminatedUnion) || !isRecord(value)) return schema;
  const { options, discriminator } = schema._zod.def;
  const claimed = value[discriminator] as z.core.util.Primitive;
  const member = options.find((option) => option._zod.propValues?.[discriminator]?.has(claimed));
  return member ? narrow(member, value) : schema;
}

function child(schema: Schema | undefined, key: string | number): Schema | undefined {
  if (schema instanceof core.$ZodArray) return schema._zod.def.element;
  if (schema instanceof core.$ZodRecord) return schema._zod.def.valueType;
  if (!(schema instanceof core.$ZodObject)) return undefined;
  const { shape } = schema._zod.def;
  return Object.hasOwn(shape, key) ? shape[key] : undefined;
}

/** The value at a path, and the schema that governs it, where that can be told. */
export function locate(
  root: Schema,
  input: unknown,
  path: Path,
): { schema: Schema | undefined; value: unknown } {
  let value = input;
  let schema: Schema | undefined = narrow(root, value);
  for (const key of path) {
    value = typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
    const next = child(schema, key);
    schema = next && narrow(next, value);
  }
  return { schema, value };
}

/** Parses what can be parsed, and leaves out each part that cannot. */
export function salvage(wrapped: Schema, value: unknown): unknown {
  const whole = z.safeParse(wrapped, value);
  if (whole.success) return whole.data;
  const schema = narrow(wrapped, value);
  if (Array.isArray(value) && schema instanceof core.$ZodArray) {
    return value.map((item) => salvage(schema._zod.def.element, item));
  }
  if (!isRecord(value) || !(schema instanceof core.$ZodObject)) return undefined;
  const fields = Object.entries(schema._zod.def.shape).map(([key, field]) => [
    key,
    salvage(field, value[key]),
  ]);
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
}
