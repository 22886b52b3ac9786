import { InputError, type Site } from "@aeon/core";
import { type Night, type NightQuery, night, type Twilight } from "@aeon/sky";
import { fieldText } from "./fields.ts";

/** Where, when and under what constraints. */
export interface Question {
  site: Site;
  night: Night;
  query: NightQuery;
  timeZone: string;
}

/** An empty field sets no limit. */
function numberOf(id: string, label: string): number | undefined {
  const text = fieldText(id);
  if (text === "") return undefined;
  const value = Number(text.replace(",", "."));
  if (Number.isNaN(value)) throw new InputError(`${label} is "${text}", which is not a number.`);
  return value;
}

/** @param date - Of the evening, or `tonight`. @throws InputError */
export function readQuestion(site: Site, date: string): Question {
  const chosen = night(site, date);
  return {
    site,
    night: chosen,
    query: {
      date: chosen.date,
      twilight: fieldText("twilight") as Twilight,
      maxAirmass: numberOf("airmass", "The highest airmass"),
      minMoonDeg: numberOf("moon", "The distance from the Moon"),
    },
    timeZone: (fieldText("clock") === "site" && site.timeZone) || "UTC",
  };
}
