import {
  formatTime,
  InputError,
  parseTime,
  quote,
  suggestChoice,
  type TimeInput,
} from "@aeon/core";

/** What each type of filter takes. */
export interface FilterTypes {
  text: string;
  integer: number;
  number: number;
  boolean: boolean;
  time: TimeInput;
}

/** One query parameter of a service. Its type, its check and its command-line option follow. */
export interface FilterSpec {
  type: keyof FilterTypes;
  summary: string;
  choices?: readonly string[];
  /** Takes a list too, and then matches any of its values. */
  repeatable?: boolean;
}

/** The query parameters of one call, by the service's own names. */
export type FilterTable = Readonly<Record<string, FilterSpec>>;

/** One value of a filter. */
export type FilterValue<Spec extends FilterSpec> = Spec extends {
  choices: readonly (infer Choice)[];
}
  ? Choice
  : FilterTypes[Spec["type"]];

/** What a caller may give for a table of filters. */
export type Filters<Table extends FilterTable> = {
  -readonly [Key in keyof Table]?:
    | FilterValue<Table[Key]>
    | (Table[Key] extends { repeatable: true } ? readonly FilterValue<Table[Key]>[] : never)
    | undefined;
};

const KINDS = {
  text: ["text that is not blank", (value) => typeof value === "string" && value.trim() !== ""],
  integer: ["a whole number", Number.isSafeInteger],
  number: ["a number", Number.isFinite],
  boolean: ["true or false", (value) => typeof value === "boolean"],
} satisfies Record<string, [string, (value: unknown) => boolean]>;

function encodeValue(key: string, { type, choices }: FilterSpec, value: unknown): string {
  if (type === "time") return formatTime(parseTime(value as TimeInput));
  if (choices && !choices.some((choice) => choice === value)) {
    throw new InputError(`${key} cannot be ${quote(value)}. ${suggestChoice(value, choices)}`);
  }
  const [kind, fits] = KINDS[type];
  if (!fits(value)) throw new InputError(`${key} must be ${kind}, not ${quote(value)}.`);
  return String(value);
}

/**
 * Turns filters into a query. A service passes over an unknown or empty filter and answers with
 * everything, so these are refused here.
 * @throws InputError
 */
export function encodeFilters<Table extends FilterTable>(
  table: Table,
  filters: Filters<Table> = {},
): Record<string, string[]> {
  const given = Object.entries(filters).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([key, value]) => {
      const spec = Object.hasOwn(table, key) ? table[key] : undefined;
      if (!spec) {
        const choices = suggestChoice(key, Object.keys(table));
        throw new InputError(`There is no filter ${quote(key)}. ${choices}`);
      }
      const values: unknown[] = spec.repeatable ? [value].flat() : [value];
      if (values.length === 0) throw new InputError(`${key} is an empty list. Leave it out.`);
      return [key, values.map((one) => encodeValue(key, spec, one))];
    }),
  );
}
