/** Schemas are slow to make. This makes one when it is first asked for, and shares equal ones. */
export function shared<Limits extends (number | undefined)[], Schema extends object>(
  make: (...limits: Limits) => Schema,
): (...limits: Limits) => Schema {
  const made = new Map<string, Schema>();
  return (...limits) => {
    const key = limits.join();
    const schema = made.get(key) ?? make(...limits);
    made.set(key, schema);
    return schema;
  };
}
