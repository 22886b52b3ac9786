import { InputError, parseAngle, quote, type Site } from "@aeon/core";
import { within } from "../limits.ts";

/** Degrees with a sign, or with a letter for the hemisphere. */
function readCoordinate(text: string, [positive, negative]: string): number {
  const letter = text.trim().at(-1);
  const hasLetter = (letter === positive || letter === negative) && /^\s*\d/.test(text);
  const degrees = parseAngle(hasLetter ? text.trim().slice(0, -1) : text);
  return hasLetter && letter === negative ? -degrees : degrees;
}

/** Names have commas too, but no number after the first. */
export const isPlace = (text: string): boolean => /^\s*[-+−–.\d][^,]*,\s*[-+−–.\d]/.test(text);

export function readPlace(text: string): Site {
  const [latitude = "", longitude = "", height = "0", ...rest] = text.split(",");
  const heightM = height.trim() === "" ? Number.NaN : Number(height.replace(/ ?m$/, ""));
  if (rest.length > 0 || Number.isNaN(heightM)) {
    throw new InputError(
      `The site ${quote(text)} is not LAT,LON,METRES, such as -30.17,-70.8,2200.`,
    );
  }
  return {
    code: text,
    latitudeDeg: within("The latitude", readCoordinate(latitude, "NS"), -90, 90),
    longitudeDeg: readCoordinate(longitude, "EW"),
    heightM,
  };
}
