import { formatPath, type Issue, isRecord, quote } from "@aeon/core";
import { unknownKeyIssue } from "@aeon/core/schema";
import type { Catalogue } from "../../../facts/instrument.ts";
import { effectOfDropping, isAssumed } from "./effect.ts";
import { hasKnownParameters, type Level, type Place, parametersOf, placesIn } from "./levels.ts";
import { isBeside, type Stray, Surroundings } from "./meaning.ts";
import { settingsOf } from "./settings.ts";

/** More than anyone can mend, and slow to explain. */
const MAX_STRAYS = 10_000;

/** `aeon init` writes these at the top of a file, and `inspect` passes over them. */
const NOTES = ["$schema", "$facility"];

function straysAt(place: Place): Stray[] {
  const { level, path, given } = place;
  const strays: Stray[] = [];
  for (const key of Object.keys(given)) {
    if (Object.hasOwn(level.shape, key) || given[key] === undefined) continue;
    if (path.length === 0 && NOTES.includes(key)) continue;
    strays.push({ key, value: given[key], holder: path });
  }
  const isUnknowable = level.block && !place.instrument;
  if (isUnknowable || !level.shape.extra_params || !isRecord(given.extra_params)) return strays;
  for (const [key, value] of Object.entries(given.extra_params)) {
    if (value === undefined || parametersOf(place).includes(key)) continue;
    strays.push({ key, value, holder: [...path, "extra_params"] });
  }
  return strays;
}

function judge(stray: Stray, place: Place, surroundings: Surroundings): Issue[] {
  const { key, holder } = stray;
  const isParameter = holder.length > place.path.length;
  const meaning = isAssumed(stray) ? [] : surroundings.meaningOf(stray);
  // The portal stores any parameter, so one that stands for no setting may be the user's own note.
  const effect = isParameter && !meaning[0] ? undefined : effectOfDropping(stray, meaning);
  if (isParameter && !effect && !place.level.block) return [];

  const [meant] = meaning;
  const known = isParameter ? parametersOf(place) : Object.keys(place.level.shape);
  const issue = unknownKeyIssue(holder, key, []);
  if (meant && isBeside(meant, stray)) {
    issue.suggestion = `Did you mean ${quote(meant.name)}?`;
  } else if (meant) {
    const home = meant.holder.length > 0 ? `in ${formatPath(meant.holder)}` : "at the top";
    const renamed = meant.name === key ? "" : `, as ${quote(meant.name)}`;
    issue.message = `Unknown key ${quote(key)} here; it belongs ${home}${renamed}.`;
    issue.suggestion = effect ? "Move it there." : "Leave it out.";
  } else if (!isAssumed(stray) && known.length > 0) {
    issue.suggestion = `Known here: ${known.join(", ")}.`;
  }
  if (effect) return [{ ...issue, suggestion: `${issue.suggestion} ${effect}` }];

  const fate = isParameter ? "only stores it" : "ignores it";
  const suggestion = `${issue.suggestion} The portal ${fate}.`;
  const code = isParameter ? "unknown-parameter" : issue.code;
  return [{ ...issue, severity: "warning", code, suggestion }];
}

/**
 * Finds the keys that the portal would pass over without a word. One is an error if the observation
 * would then differ from what it asks for, and a warning if not.
 * @param given - The body as it was written.
 * @param fields - Whether it fits its schema, and what was read of it, as the rules have completed it.
 */
export function unknownKeys(
  level: Level,
  given: unknown,
  { ok, value: draft }: { ok: boolean; value: unknown },
  catalogue: Catalogue,
): Issue[] {
  if (!isRecord(given) || !isRecord(draft)) return [];
  if (ok && hasKnownParameters(level, given, catalogue)) return [];
  const root: Place = { level, path: [], given, draft, instrument: undefined };
  const found = placesIn(root, catalogue).map((place) => ({ place, strays: straysAt(place) }));
  if (found.reduce((count, { strays }) => count + strays.length, 0) > MAX_STRAYS) {
    const message = `There are more than ${MAX_STRAYS} unknown keys. Is this the right input?`;
    return [{ severity: "error", code: "too-many-issues", path: [], message }];
  }
  return found.flatMap(({ place, strays }) => {
    if (strays.length === 0) return [];
    const settings = placesIn(root, catalogue, place.path).flatMap(settingsOf);
    const surroundings = new Surroundings(settings, place.path);
    return strays.flatMap((stray) => judge(stray, place, surroundings));
  });
}
