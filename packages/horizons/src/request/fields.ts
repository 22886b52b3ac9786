import { InputError, quote } from "@aeon/core";
import { parsedBy } from "@aeon/core/schema";
import * as z from "zod";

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
