type Value = string | number | boolean;

/** What a call carries, under the service's names. Undefined is left out. */
export type WireFields = Readonly<Record<string, Value | readonly Value[] | undefined>>;
