import { type Issue, nearestName, type Path, quote } from "@aeon/core";
import { unknownKeyIssue } from "@aeon/core/schema";

/** An object of a request, as far as it has been read. */
interface Holder {
  path: Path;
  sent: Record<string, unknown>;
  inner: readonly Holder[];
  findings: {
    issues: readonly Issue[];
    allowUnknown?: boolean | undefined;
    everyParameter: ReadonlySet<string>;
  };
  has(key: string): boolean;
}

/** Finding the nearest name is slow, and nobody reads this many suggestions. */
const ISSUES_WITH_GUESSES = 1000;

/** What other calculations, or SPICE itself, call a parameter for which we send a default. */
const MISTAKEN_FOR = new Map([
  ["coordinateRepresentation", "stateRepresentation"],
  ["stateRepresentation", "coordinateRepresentation"],
  ["targetFrame", "referenceFrame"],
  ["shape", "shape1"],
  ["shape1", "shape"],
  ["abcorr", "aberrationCorrection"],
  ["ref", "referenceFrame"],
]);

/** Whether a parameter is left out, so that something other than a value will stand for it. */
const isOverruled = (reading: Holder, key: string, value: unknown): boolean =>
  !reading.has(key) && reading.sent[key] !== value;

/**
 * Judges a key that this calculation does not have. The server drops it without a word, which
 * matters only if it was meant as a parameter that is now left out.
 * @param known - The parameters of this calculation.
 */
export function judgeStray(reading: Holder, key: string, value: unknown, known: string[]): Issue {
  const { issues, allowUnknown, everyParameter } = reading.findings;
  const home = reading.inner.find((inner) => key in inner.sent && isOverruled(inner, key, value));
  if (home) {
    const suggestion = `Move it into ${home.path.at(-1)}.`;
    const severity = allowUnknown ? "warning" : "error";
    return { ...unknownKeyIssue(reading.path, key, []), severity, suggestion };
  }
  const isReal = everyParameter.has(key);
  const guesses = isReal || issues.length >= ISSUES_WITH_GUESSES ? [] : known;
  const twin = MISTAKEN_FOR.get(key) ?? "";
  const meant = twin in reading.sent ? twin : nearestName(key, guesses);
  const isSlip = meant !== undefined && isOverruled(reading, meant, value);
  if (isReal && !isSlip) {
    const message = `${quote(key)} has no effect here.`;
    return { severity: "warning", code: "unused", path: [...reading.path, key], message };
  }
  return {
    ...unknownKeyIssue(reading.path, key, guesses),
    severity: isSlip && !allowUnknown ? "error" : "warning",
    ...(meant && { suggestion: `Did you mean ${quote(meant)}?` }),
  };
}
