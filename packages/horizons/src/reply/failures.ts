import type { RefusedError } from "@aeon/core";
import { calendarMs, isoText, timeScaleIn } from "../facts/calendar.ts";
import { HorizonsError, NoMatchError, OutOfRangeError } from "../facts/errors.ts";
import { isRule, proseOf } from "./header.ts";
import { ambiguityIn } from "./matches.ts";

const LONGEST_QUOTE = 400;

const OUT_OF_RANGE =
  /No ephemeris for (?:target|center) "([^"\n]{1,80})" (prior to|after) ((?:A\.D\.|B\.C\.) [\w-]+ [\d:.]+) (\w+)/;
const NO_MATCH =
  /No matches found|No site matches|Cannot find central body|No such (object )?record/;

/** What Horizons says, and the way out. */
const ADVICE: [RegExp, string][] = [
  [/Insufficient ephemeris data/, "Try other times, or another centre."],
  [/Cannot output elements/, "Choose a CENTER at the middle of a body that has a mass."],
  [/disallowed/, "The target and the centre must differ."],
  [/Projected output length/, "Take a larger STEP_SIZE or a shorter span."],
  [/STEP_SIZE too big/, "Take a step that fits between START_TIME and STOP_TIME."],
  [/Cannot interpret date/, "Write times such as 2026-03-22 14:26:08."],
  [/No ephemeris meets criteria/, "Loosen the cut-offs."],
  [/INPUT ERROR|BATVAR:|WLDINI:/, "A value is missing, or is not one that Horizons takes."],
];

function inWords(lines: string[]): string {
  const words = proseOf(lines).replace(/\s+/g, " ");
  return words.length > LONGEST_QUOTE ? `${words.slice(0, LONGEST_QUOTE)}…` : words;
}

/** What follows the data about the body, which is where Horizons complains. */
export const closingWords = (lines: string[]): string =>
  inWords(lines.slice(lines.findLastIndex(isRule) + 1));

/** A refusal that Aeon has no name for. */
export const refusal = (said: string, serverText: string): HorizonsError =>
  new HorizonsError(`Horizons said: ${inWords([said])}`, serverText);

/** The failure that a reply without a table describes, if Aeon knows it. */
export function failureIn(lines: string[]): RefusedError | undefined {
  const text = lines.join("\n");
  const [said, body = "", side, date = "", scale = ""] = OUT_OF_RANGE.exec(text) ?? [];
  if (said) {
    const edge = side === "after" ? "end" : "start";
    const calendar = isoText(calendarMs(date));
    const message = `Horizons said: ${said}. Ask for ${edge === "end" ? "earlier" : "later"} times.`;
    return new OutOfRangeError(message, text, {
      body,
      edge,
      calendar,
      timeScale: timeScaleIn(scale),
    });
  }
  const missing = lines.findIndex((line) => NO_MATCH.test(line));
  if (missing >= 0) {
    const search = lines.filter((line, at) => at === missing || /^\s*[A-Z]+ = [^;]+;/.test(line));
    return new NoMatchError(`Horizons said: ${inWords(search)} Try a lookup of the name.`, text);
  }
  if (text.includes("Horizons On-Line System News")) {
    const message = "Horizons took the name for its NEWS command. For New Horizons, give -98.";
    return new HorizonsError(message, text);
  }
  const closing = closingWords(lines);
  const advice = ADVICE.find(([pattern]) => pattern.test(closing))?.[1];
  if (advice) return new HorizonsError(`Horizons said: ${closing} ${advice}`, text);
  return ambiguityIn(lines);
}
