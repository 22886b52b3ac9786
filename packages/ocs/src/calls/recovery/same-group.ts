import { formatPath, isRecord, type Path, parseTime } from "@aeon/core";
import type { Equipment } from "../../check/rules/configuration.ts";
import { storedDefault } from "../../facts/defaults.ts";
import { tidy } from "../../request/wire.ts";
import { asStored } from "./as-stored.ts";

// To take another group for ours is a false success, and to take ours for another leads to a
// double. So both need evidence, and what has none is unsure.

type Verdict = "same" | "unsure" | "different";

/** Whether a group on the portal is the one that was sent. */
export interface Likeness {
  verdict: Verdict;
  /** The field that decided against it. */
  place?: string;
}

/** One field in each telling of a group. */
interface Field {
  path: Path;
  stored: unknown;
  sent: unknown;
  /** What we expect the portal to have made of it. */
  expected: unknown;
  /** The object that is expected to hold it. */
  holder: Record<string, unknown>;
}

/** Fields that older portals drop. */
const NEWER = /\.(optimization_type|configuration_repeats|max_lunar_phase)$/;
/** Fields that can be changed later, or that portals of different ages read from different places. */
const UNSTEADY = /\.(suspend_until|bin_x|bin_y)$/;
/** Fields that no portal fills in. */
const USERS_ALONE =
  /^(location|optical_elements|target)\.|\.(observation_note|max_seeing|min_transparency|exposure_time|rois)$/;
/** Fields whose value the portal reads in any case. */
const CASELESS = /^optical_elements\.|\.(\w*mode|\w*type)$/;
/** A window with no start gets the time at which it was validated, just before it is stored. */
const VALIDATION_MS = 10 * 60_000;

const isBlank = (value: unknown): boolean => (value ?? "") === "";

function timeOf(value: unknown): number {
  try {
    return parseTime(String(value)).getTime();
  } catch {
    return Number.NaN;
  }
}

function sameValue(name: string, stored: unknown, sent: unknown): boolean {
  if (stored === sent || (isBlank(stored) && isBlank(sent))) return true;
  if (typeof stored === "object" || typeof sent === "object") return false;
  if (/\.(start|end|suspend_until)$/.test(name) && timeOf(stored) === timeOf(sent)) return true;
  if (typeof stored === "number" || typeof sent === "number") {
    return !isBlank(stored) && !isBlank(sent) && Number(stored) === Number(sent);
  }
  const [theirs = "", ours = ""] = [stored, sent].map((value) => `${value}`.trim());
  return CASELESS.test(name) ? theirs.toLowerCase() === ours.toLowerCase() : theirs === ours;
}

/** Whether the portal itself is known to write this value in place of the one sent. */
function isRewrite(name: string, { stored, sent, holder }: Field, createdMs: number): boolean {
  if (name === "windows.start" && sent === undefined) {
    return Math.abs(createdMs - timeOf(stored)) < VALIDATION_MS;
  }
  if (name === "configurations.repeat_duration") return holder.fill_window === true;
  if (name !== "instrument_configs.exposure_time" || !isRecord(holder.extra_params)) return false;
  // A camera with several channels gets the longest of their times.
  const times = Object.entries(holder.extra_params)
    .filter(([key]) => key.startsWith("exposure_time_"))
    .map(([, time]) => Number(time));
  return stored === Math.max(...times);
}

function judge(field: Field, createdMs: number, isCurrent: boolean): Verdict {
  const { path, stored, sent, expected } = field;
  const [owner = "", key = ""] = path.filter((step) => typeof step === "string").slice(-2);
  const name = key ? `${owner}.${key}` : owner;
  const fallback = storedDefault(owner, key);
  const foreseen = isBlank(expected) ? fallback : expected;
  const isDropped = isBlank(stored) && (isBlank(expected) || name.endsWith(".fill_window"));
  const agrees = sameValue(name, stored, sent) || sameValue(name, stored ?? fallback, foreseen);
  if (isDropped || agrees || isRewrite(name, field, createdMs)) return "same";

  if (UNSTEADY.test(name) || (NEWER.test(name) && isBlank(stored))) return "unsure";
  if (name === "windows.start") return sent || createdMs ? "different" : "unsure";
  // The portal may have filled it in, or turned acquisition off, unless its own list says not.
  const isOff = name === "acquisition_config.mode" && stored === "OFF";
  const isOpen = isOff || (isBlank(sent) && !USERS_ALONE.test(name));
  return isOpen && !(isCurrent && !isBlank(foreseen)) ? "unsure" : "different";
}

/** Every field that either side has. Lists of unequal length are one field. */
function* fieldsOf(field: Field): Generator<Field> {
  const { path, stored, sent, expected } = field;
  const lengths = [stored, sent].map((side) => (Array.isArray(side) ? side.length : 0));
  const opens = [stored, sent].every((side) => isBlank(side) || typeof side === "object");
  if (!opens || lengths[0] !== lengths[1]) return yield field;
  const [theirs, ours, hoped] = [stored, sent, expected].map(
    (side): Map<string, unknown> => new Map(Object.entries(side || {})),
  );
  const holder = isRecord(expected) ? expected : {};
  for (const key of new Set([...Object.keys(stored || {}), ...Object.keys(sent || {})])) {
    yield* fieldsOf({
      path: [...path, lengths[0] ? Number(key) : key],
      stored: theirs?.get(key),
      sent: ours?.get(key),
      expected: hoped?.get(key),
      holder,
    });
  }
}

/**
 * Compares a group on the portal with what was sent, both ways, in all that the portal keeps.
 * @param isCurrent - Whether the instruments are the portal's own of today.
 */
export function compareGroups(
  stored: Record<string, unknown>,
  sent: unknown,
  equipment: Equipment,
  isCurrent = false,
): Likeness {
  const createdMs = timeOf(stored.created);
  const whole = {
    path: [],
    stored: tidy(stored),
    sent: tidy(sent),
    expected: tidy(asStored(sent, equipment)),
    holder: {},
  };
  let likeness: Likeness = { verdict: "same" };
  for (const field of fieldsOf(whole)) {
    const verdict = judge(field, createdMs, isCurrent);
    if (verdict === "same") continue;
    likeness = { verdict, place: formatPath(field.path) };
    if (verdict === "different") break;
  }
  return likeness;
}
