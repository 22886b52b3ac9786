import { InvalidRequestError } from "../errors.ts";
import type { Issue } from "../issue.ts";
import type { Inspection } from "../schema/parse.ts";

/** Whether an issue is only about a key that the schema does not have. */
export const isUnknownKey = ({ code }: Issue): boolean => code === "unknown-key";

/**
 * The value of an inspection that found nothing worse than unknown keys. They are put back as they
 * were given, since a newer service may know them.
 */
export function withUnknownKeys<Value>(
  inspection: Inspection<Value>,
  given: unknown,
): Value | undefined {
  if (!inspection.issues.every(isUnknownKey)) return undefined;
  for (const { path } of inspection.issues) {
    const holderIn = (root: unknown): object =>
      path.slice(0, -1).reduce((holder, step) => Reflect.get(holder, step), Object(root));
    const key = path.at(-1) ?? "";
    const value: unknown = Reflect.get(holderIn(given), key);
    // Unlike an assignment, this takes `__proto__` for a key like any other.
    Reflect.defineProperty(holderIn(inspection.value), key, { value, enumerable: true });
  }
  return inspection.value as Value;
}

/**
 * As {@link withUnknownKeys}, for a body that is about to be read or sent.
 * @throws InvalidRequestError if a field is malformed.
 */
export function requireFields<Value>(
  inspection: Inspection<Value>,
  given: unknown,
  service: string,
): Value {
  const value = withUnknownKeys(inspection, given);
  if (value) return value;
  const malformed = inspection.issues.filter((issue) => !isUnknownKey(issue));
  throw new InvalidRequestError(malformed, { service });
}
