import { InputError, quote, suggestChoice } from "@aeon/core";

/** The service's name for each quantity that it documents, or that its own page shows as text. */
export const DATUM_NAMES = {
  temperature: "Weather Air Temperature Value",
  "sky-minus-ambient": "Boltwood Sky Minus Ambient Temperature",
  humidity: "Weather Humidity Value",
  pressure: "Weather Barometric Pressure Value",
  "wind-speed": "Weather Wind Speed Value",
  "wind-direction": "Weather Wind Direction Value",
  "sky-brightness": "Weather Sky Brightness Value",
  "ok-to-open": "Weather Ok To Open",
  "failure-reason": "Weather Failure Reason",
} as const;

const TEXT_NAMES: string[] = [DATUM_NAMES["ok-to-open"], DATUM_NAMES["failure-reason"]];

/** A short name, or any of the service's own, such as `Weather Dew Point Value`. */
export type WeatherDatum = keyof typeof DATUM_NAMES | `${string} ${string}`;

/** The service's name for a quantity, which it matches letter for letter, and what it holds. */
export function findDatum(datum: string): { name: string; kind: "number" | "text" | "unknown" } {
  const wanted = String(datum).trim().toLowerCase();
  const [, name] =
    Object.entries(DATUM_NAMES).find((names) =>
      names.some((one) => one.toLowerCase() === wanted),
    ) ?? [];
  if (name) return { name, kind: TEXT_NAMES.includes(name) ? "text" : "number" };
  if (wanted.includes(" ")) return { name: datum.trim(), kind: "unknown" };
  const choices = suggestChoice(datum, Object.keys(DATUM_NAMES));
  throw new InputError(`There is no weather datum ${quote(datum)}. ${choices}`);
}
