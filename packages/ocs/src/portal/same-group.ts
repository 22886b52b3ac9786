import { isRecord, parseTime } from "@aeon/core";
import { READ_ONLY_KEYS } from "../language/fields.ts";

const TIME_KEYS = new Set(["start", "end", "suspend_until"]);

/** Whether the portal may store another value for a field than the one that it was sent. */
function isRewritten(key: string, sent: Record<string, unknown>, stored: unknown): boolean {
  if (key === "repeat_duration") return Boolean(sent.fill_window);
  if (key === "exposure_time") {
    // A camera with several channels gets the longest of their times.
    const extra = isRecord(sent.extra_params) ? Object.keys(sent.extra_params) : [];
    return extra.some((name) => name.startsWith("exposure_time_"));
  }
  // Acquisition is switched off for some types of configuration.
  if (key === "acquisition_config") return isRecord(stored) && stored.mode === "OFF";
  return READ_ONLY_KEYS.some((readOnly) => readOnly === key);
}

function sameTime(sent: string, stored: string): boolean {
  try {
    return parseTime(sent).getTime() === parseTime(stored).getTime();
  } catch {
    return false;
  }
}

/** The portal trims text, mends its case, and reads numbers and booleans from it. */
function sameValue(sent: unknown, stored: unknown, key: string): boolean {
  const [ours = "", theirs = ""] = [sent, stored].map((value) => `${value}`.trim().toLowerCase());
  if (ours === "" || ours === theirs) return true;
  if (typeof stored === "number") return Number(ours) === stored;
  if (typeof stored === "boolean") return /^(true|t|yes|y|on|1)$/.test(ours) === stored;
  return TIME_KEYS.has(key) && sameTime(ours, theirs);
}

/**
 * Whether what the portal stores says everything that was sent. It may say more, since the portal
 * fills in defaults, and lack a key, since the portal drops those that it does not know.
 */
export function holdsWhatWasSent(stored: unknown, sent: unknown, key = ""): boolean {
  if (stored === undefined || sent === undefined || sent === null) return true;
  if (Array.isArray(sent)) {
    return (
      Array.isArray(stored) &&
      stored.length === sent.length &&
      sent.every((item, index) => holdsWhatWasSent(stored[index], item))
    );
  }
  if (!isRecord(sent)) return sameValue(sent, stored, key);
  return (
    isRecord(stored) &&
    Object.entries(sent).every(
      ([name, value]) =>
        isRewritten(name, sent, stored[name]) || holdsWhatWasSent(stored[name], value, name),
    )
  );
}
