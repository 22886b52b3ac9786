import { InputError, parseTime, quote } from "@aeon/core";

/** In one record. ADES defines about a hundred. */
export const MAX_FIELDS = 256;

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i;
/** What dataframes and databases write for an empty field. */
const NO_VALUE = /^(?:|nan|none|null)$/i;
const TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d):([0-5]\d|(?<=23:59:)60)(\.\d+)?(?:Z|\+00:?00)?$/;

/** The fields of one ADES record. Their names are matched in any case, as the MPC's database has them. */
export class AdesFields {
  /** Those that have a value, as written. */
  readonly written: Record<string, string>;
  readonly #values = new Map<string, string>();

  /** @throws InputError if a field comes twice. */
  constructor(fields: readonly (readonly [name: string, value: string])[]) {
    const filled = fields.filter(([, value]) => !NO_VALUE.test(value));
    for (const [name, value] of filled) {
      if (this.text(name) !== null) throw new InputError(`The record has ${quote(name)} twice.`);
      this.#values.set(name.toLowerCase(), value);
    }
    this.written = Object.fromEntries(filled);
  }

  text(name: string): string | null {
    return this.#values.get(name.toLowerCase()) ?? null;
  }

  required(name: string): string {
    const text = this.text(name);
    if (text === null) throw new InputError(`The record has no ${name}.`);
    return text;
  }

  number(name: string, min = -Infinity, max = Infinity): number {
    const text = this.required(name);
    const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
    if (Number.isFinite(value) && value >= min && value <= max) return value;
    const range = max < Infinity ? ` of degrees from ${min} to ${max}` : "";
    throw new InputError(`${name} is ${quote(text)}, which is not a number${range}.`);
  }

  optionalNumber(name: string): number | null {
    return this.text(name) === null ? null : this.number(name);
  }

  /** To the millisecond. A `Date` has no leap second, so that one reads as the next. */
  time(): Date {
    const text = this.required("obsTime");
    const [, day, minute, seconds, fraction = ""] = TIME.exec(text) ?? [];
    if (day)
      return new Date(
        +parseTime(`${day}T${minute}Z`) + Math.round(Number(seconds + fraction) * 1000),
      );
    throw new InputError(
      `obsTime is ${quote(text)}, which is not a UTC time such as 2022-06-04T08:11:20.4Z.`,
    );
  }
}
