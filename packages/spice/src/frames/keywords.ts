import { InputError, quote, suggestChoice } from "@aeon/core";
import type { KernelPool, KernelValues } from "@aeon/spice-mk";
import { ARCSECOND, DEGREE } from "./matrix.ts";

const RADIANS_IN = {
  RADIANS: 1,
  DEGREES: DEGREE,
  ARCMINUTES: 60 * ARCSECOND,
  ARCSECONDS: ARCSECOND,
  HOURANGLE: 15 * DEGREE,
  MINUTEANGLE: 900 * ARCSECOND,
  SECONDANGLE: 15 * ARCSECOND,
};

/** The kernel variables that define one frame. Their names hold either its id or its name. */
export class Keywords {
  readonly #pool: KernelPool;
  readonly #frame: string;
  readonly #prefixes: string[];

  /** @param prefixes - Such as `TKFRAME_-74000_`, in the order in which they are tried. */
  constructor(pool: KernelPool, frame: string, prefixes: string[]) {
    this.#pool = pool;
    this.#frame = frame;
    this.#prefixes = prefixes;
  }

  /** Those of the keywords that start alike, such as with `PRI_`. */
  under(start: string): Keywords {
    const prefixes = this.#prefixes.map((prefix) => prefix + start);
    return new Keywords(this.#pool, this.#frame, prefixes);
  }

  has(key: string): boolean {
    return this.#pool.variables.has(this.#variable(key));
  }

  values(key: string): KernelValues {
    const values = this.#pool.variables.get(this.#variable(key));
    if (values) return values;
    throw this.fault(key, "is not set. A frames kernel (FK) would set it");
  }

  /** A name or an id. */
  value(key: string): number | string {
    const [value = "", ...more] = this.values(key);
    if (more.length > 0) throw this.fault(key, `must hold one value, not ${more.length + 1}`);
    return value;
  }

  numbers(key: string, count?: number): readonly number[] {
    const values = this.values(key);
    if (!values.every((value) => typeof value === "number")) {
      throw this.fault(key, "must hold numbers, not text");
    }
    if (count === undefined || values.length === count) return values;
    throw this.fault(
      key,
      `must hold ${count === 1 ? "one number" : `${count} numbers`}, not ${values.length}`,
    );
  }

  number(key: string): number {
    return this.numbers(key, 1)[0] ?? 0;
  }

  /** What a table holds for the keyword's text, in which case and blanks do not count. */
  choice<Value>(key: string, table: Record<string, Value>): Value {
    const given = this.value(key);
    const word = String(given).replaceAll(" ", "").toUpperCase();
    if (Object.hasOwn(table, word)) return table[word] as Value;
    const advice = suggestChoice(word, Object.keys(table)).slice(0, -1);
    throw this.fault(key, `is ${quote(given)}. ${advice}`);
  }

  /** Radians in the unit that `UNITS` names. */
  angleUnit(): number {
    return this.choice("UNITS", RADIANS_IN);
  }

  /** The three axes of `AXES`, with 0 for x. */
  axes(): number[] {
    const axes = this.numbers("AXES", 3).map((axis) => Math.round(axis) - 1);
    if (axes.every((axis) => axis >= 0 && axis <= 2)) return axes;
    throw this.fault("AXES", "may hold only 1, 2 and 3");
  }

  fault(key: string, reason: string): InputError {
    return new InputError(
      `The frame ${this.#frame} cannot be used: ${this.#variable(key)} ${reason}.`,
    );
  }

  #variable(key: string): string {
    const prefix = this.#prefixes.find((start) => this.#pool.variables.has(start + key));
    return (prefix ?? this.#prefixes[0]) + key;
  }
}
