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
  /** Any text. */
  text: string;
  /** A whole number. */
  integer: number;
  /** A finite number. */
  number: number;
  /** True or false. */
  boolean: boolean;
  /** A time in any form. */
  time: TimeInput;
}

/** One query parameter of a service. Its type, its check and its command-line option follow. */
export interface FilterSpec {
  /** What kind of value it takes. */
  type: keyof FilterTypes;
  /** A few words for the help and the reference. */
  summary: string;
  /** The only values that it takes. */
  choices?: readonly string[];
  /** Takes a list too, and then matches any of its values. */
  repeatable?: boolean;
  /** The case in which the service has every value. It finds nothing for another, so this is sent. */
  letterCase?: "lower" | "upper";
  /**
   * Makes it an ordering: some of these fields with commas between, and `-` before one that descends.
   * `tieBreak` is sent after them, since pages of a list with ties can overlap and leave items out.
   */
  sorts?: {
    /** The fields that the service can sort by. */
    fields: readonly string[];
    /** A field in which no two items are equal. */
    tieBreak: string;
  };
}

/** The query parameters of one call, by the service's own names. */
export type FilterTable = Readonly<Record<string, FilterSpec>>;

/** One value of a filter: one of its choices, or of the {@link FilterTypes}. */
export type FilterValue<Spec extends FilterSpec> = Spec extends {
  choices: readonly (infer Choice)[];
}
  ? Choice
  : FilterTypes[Spec["type"]];

/** What a caller may give for a table of filters: a {@link FilterValue} for any of its keys. */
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

/** A service passes over a field that it does not sort by, and answers in its usual order. */
function encodeOrdering(
  key: string,
  { fields, tieBreak }: NonNullable<FilterSpec["sorts"]>,
  text: string,
): string {
  const terms = text
    .split(",")
    .map((term) => term.trim())
    .filter(Boolean);
  const fieldOf = (term: string): string => term.replace(/^-/, "");
  const unknown = (terms.length > 0 ? terms : [text])
    .map(fieldOf)
    .find((field) => !fields.includes(field));
  if (unknown !== undefined) {
    throw new InputError(
      `${key} cannot be by ${quote(unknown)}. ${suggestChoice(unknown, fields)}`,
    );
  }
  const isSettled = terms.some((term) => fieldOf(term) === fieldOf(tieBreak));
  return (isSettled ? terms : [...terms, tieBreak]).join(",");
}

function encodeValue(key: string, spec: FilterSpec, value: unknown): string {
  const { type, choices, letterCase, sorts } = spec;
  if (type === "time") return formatTime(parseTime(value as TimeInput));
  if (choices && !choices.some((choice) => choice === value)) {
    throw new InputError(`${key} cannot be ${quote(value)}. ${suggestChoice(value, choices)}`);
  }
  const [kind, fits] = KINDS[type];
  if (!fits(value)) throw new InputError(`${key} must be ${kind}, not ${quote(value)}.`);
  const text = String(value);
  if (sorts) return encodeOrdering(key, sorts, text);
  if (!letterCase) return text;
  return letterCase === "lower" ? text.toLowerCase() : text.toUpperCase();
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
