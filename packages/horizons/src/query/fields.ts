import { InputError, isRecord, parseTime, quote, type TimeInput } from "@aeon/core";
import { parsedBy } from "@aeon/core/schema";
import * as z from "zod";
import { msToJd } from "../parse/calendar.ts";

const LONGEST_VALUE = 500;

/** Takes off the quotes that a value pasted from JPL's examples has. Aeon adds its own. */
export function plainText(value: string): string {
  const text = typeof value === "string" ? value.trim().replace(/^(['"])(.*)\1$/, "$2") : "";
  if (text === "" || text.length > LONGEST_VALUE) {
    throw new InputError(`${quote(value)} is not text of 1 to ${LONGEST_VALUE} characters.`);
  }
  if (/['"\p{Cc}]/u.test(text)) {
    throw new InputError(
      `${quote(value)} holds a quote or a line break, which Horizons cannot take. Give the body's number or designation.`,
    );
  }
  return text;
}

export const text = parsedBy("text", plainText);
export const yesOrNo = z.union([z.boolean(), z.enum(["YES", "NO"])]).optional();
export const number = z.number().optional();

/** A Julian date keeps its digits; through a `Date` it would be rounded to the millisecond. */
export function julianDate(time: TimeInput): number {
  const instant = parseTime(time);
  if (isRecord(time) && "jd" in time) return time.jd;
  const digits = typeof time === "string" ? /^\s*JD[ :=]*(\S+)/i.exec(time)?.[1] : undefined;
  return digits ? Number(digits) : msToJd(instant.getTime());
}

/** Forms that only Horizons has: `2027-May-5 12:30`, `278bc-jan-12`, `99ad-Aug-30`. */
const OWN_FORM = /^\d{1,4}(bc|ad)?-[a-z]{3}-\d\d?( [\d:.]+)?$/i;

/** An end of a span. Its Julian date is unknown where it is in one of Horizons's own forms. */
export const spanEnd = parsedBy("time", (time: TimeInput): { text: string; jd?: number } => {
  if (typeof time === "string" && OWN_FORM.test(time)) return { text: time };
  const jd = julianDate(time);
  const instant = parseTime(time);
  const year = instant.getUTCFullYear();
  // Horizons would read an earlier date in the Julian calendar.
  const fitsCalendar = year > 1582 && year < 10_000 && jd === msToJd(instant.getTime());
  const calendar = instant
    .toISOString()
    .replace("T", " ")
    .replace(/(\.000)?Z$/, "");
  return { text: fitsCalendar ? calendar : `JD ${jd}`, jd };
});
