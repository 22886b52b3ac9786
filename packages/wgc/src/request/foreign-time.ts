import { readTime, secondsOnScale, type TimeScale } from "@aeon/core/time";

/** Forms that Aeon reads, and that the server's SPICE refuses or cuts short. */
const NOT_FOR_SPICE = [
  /^\d{8}|^\d{4}-?W|^\d{4}:\d{3}|^\d{4}-\d{3}(?:$| \d)|^J\d/i,
  /^[\d-]+T\d.*[A-Y]{2}|\d(?:h|st|nd|rd|th)/i,
  /^\d{4}[ -]\w+\.?[ -]\d\d?\.\d/,
  /:\d\d(?:\.\d+)? ?[+-]\d\d:?\d\d$/,
  /\b(?:UT|GMT|TT|TAI|GPS|HST|CLS?T|CES?T|SAST|JST|AE[SD]T)\b/i,
];
const SCALES: Record<string, TimeScale> = { TDB: "TDB", TDT: "TT", TT: "TT", GPS: "GPS" };

/**
 * Text in a form that SPICE lacks, as ISO text in the request's time system. Any other stays as it is.
 * @throws InputError
 */
export function forSpice(text: string, system: string): string {
  if (!NOT_FOR_SPICE.some((form) => form.test(text))) return text;
  const reading = readTime(text, { reckoning: "gregorian" });
  if (reading.zoneMinutes !== undefined) reading.scale = "UTC";
  const seconds = Number(secondsOnScale(reading, SCALES[system] ?? "UTC", text).toFixed(6));
  // A leap second that needed no conversion stays in its own minute.
  const carry =
    Math.abs(seconds - reading.seconds) < 1e-6 && reading.seconds >= 60
      ? 0
      : Math.floor(seconds / 60);
  const minute = new Date((reading.minutes + carry) * 60_000).toISOString().slice(0, -7);
  return minute + (seconds - carry * 60).toFixed(6).padStart(9, "0");
}
