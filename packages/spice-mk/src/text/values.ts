import { quote } from "@aeon/core";
import { readDate } from "./date.ts";
import type { Findings } from "./findings.ts";
import { needsSpiceRounding, roundAsSpice } from "./spice-rounding.ts";

/** CSPICE cuts a longer string. */
export const LONGEST_STRING_BYTES = 80;

const NUMBER = /^([+-]?)(\d+(?:\.\d*)?|\.\d+|\.?(?=[ED]))(?:[ED]([+-]?)(\d*))?$/i;
const PI = /^([+-]?)PI$/i;
const encoder = new TextEncoder();

/** The length as CSPICE counts it. */
export const byteLength = (text: string): number =>
  /[^ -~]/.test(text) ? encoder.encode(text).length : text.length;

function readNumber(word: string, variable: string): number {
  const pi = PI.exec(word);
  if (pi) return pi[1] === "-" ? -Math.PI : Math.PI;
  const match = NUMBER.exec(word);
  if (!match) return Number.NaN;
  // CSPICE lets either half be left out: `E3` is 1000, and `1E` is 1.
  const [, sign, digits = "", exponentSign = "", exponent] = match;
  const [mantissa, power] = [/\d/.test(digits) ? digits : "1", `${exponentSign}${exponent || 0}`];
  if (!needsSpiceRounding(variable)) return Number(`${sign}${mantissa}e${power}`);
  return (sign === "-" ? -1 : 1) * roundAsSpice(mantissa, Number(power));
}

function wayOut(word: string): string {
  if (/^[#%!;]|^\/\//.test(word))
    return "A data block has no comments: move this below \\begintext.";
  if (/^["‘’“”`]/.test(word)) return "Strings take plain single quotes: 'text'.";
  if (word.includes("=")) return "Is the list above closed? Each assignment starts a line.";
  return "Write a number, an @date or a 'quoted string'.";
}

/** Reads a number or an `@date` of a variable. */
export function readWord(word: string, variable: string, findings: Findings): number | undefined {
  if (!word.startsWith("@")) {
    const number = readNumber(word, variable);
    if (Number.isFinite(number)) return number;
    findings.error("bad-value", `${quote(word)} is not a value.`, wayOut(word));
    return undefined;
  }
  const date = readDate(word.slice(1));
  const example = "Write it as @2026-03-22T14:26:08.";
  if (!date) findings.error("bad-date", `${quote(word)} is not a date.`, example);
  if (date?.doubtful) {
    const message = `${quote(word)} has a short year, or a field that runs over into the next.`;
    findings.warn("doubtful-date", message, example);
  }
  return date?.seconds;
}

/** Reads the string whose opening quote is at `start`. Gives it, and the place after it. */
export function readString(line: string, start: number, findings: Findings): [string, number] {
  let end = line.indexOf("'", start + 1);
  while (end >= 0 && line[end + 1] === "'") end = line.indexOf("'", end + 2);
  let inner = line.slice(start + 1, end < 0 ? undefined : end);
  if (end < 0) {
    findings.warn("unclosed-string", "A string has no closing quote, so it ends with its line.");
    inner = inner.trimEnd().replace(/,$/, "");
  }
  if (inner === "") findings.error("empty-string", "A string cannot be empty.", "Write ' '.");

  const text = inner.replaceAll("''", "'").trimEnd();
  if (byteLength(text) > LONGEST_STRING_BYTES) {
    findings.warn(
      "long-string",
      `A string of ${byteLength(text)} characters was read whole; CSPICE would cut it at ${LONGEST_STRING_BYTES}.`,
      "Split a path into pieces that end in +.",
    );
  }
  return [text, end < 0 ? line.length : end + 1];
}
