import { nearestName, quote } from "@aeon/core";

type Query = Record<string, string[]>;

/** The filters that match letter for letter, and where an aggregate lists the values of each. */
const LISTED_AS = {
  site_id: "sites",
  telescope_id: "telescopes",
  instrument_id: "instruments",
  primary_optical_element: "filters",
  configuration_type: "obstypes",
  proposal_id: "proposals",
} as const;

export type KnownValues = Record<(typeof LISTED_AS)[keyof typeof LISTED_AS], string[]>;

/** The portal's `LAMP_FLAT` is the archive's `LAMPFLAT`. */
const fold = (value: string): string => value.toLowerCase().replace(/[\s_]/g, "");

/** Whether a query could have found nothing merely by its spelling. */
export const restsOnSpelling = (query: Query): boolean =>
  Object.keys(LISTED_AS).some((key) => key in query);

/**
 * Holds a query that found nothing against the values that frames have. That list is cached by the
 * archive and may lack the newest, so a value that is not in it is only a warning.
 * @returns The filters that the archive spells in just one other way, as it spells them.
 */
export function respell(query: Query, known: KnownValues, warn: (message: string) => void): Query {
  const respelled: Query = {};
  for (const [key, list] of Object.entries(LISTED_AS)) {
    const [[value] = [], values] = [query[key], known[list]];
    if (value === undefined || values.length === 0 || values.includes(value)) continue;
    const alike = [...new Set(values)].filter((other) => fold(other) === fold(value));
    if (alike.length === 1) {
      respelled[key] = alike;
      warn(`The archive writes the ${key} ${quote(value)} as ${quote(alike[0])}, so that is used.`);
    } else {
      const guess = alike.map(quote).join(" or ") || nearestQuoted(value, values);
      const advice = guess ? `Did you mean ${guess}?` : "`aeon lco aggregate` lists those it has.";
      warn(`The archive lists no ${key} ${quote(value)}. ${advice}`);
    }
  }
  return respelled;
}

function nearestQuoted(value: string, values: string[]): string | undefined {
  const nearest = nearestName(value, values);
  return nearest && quote(nearest);
}
