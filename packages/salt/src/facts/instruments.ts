export const SCHEMA_VERSION = "6.2";

export const INSTRUMENTS = ["Salticam", "RSS", "HRS", "NIRWALS"] as const;

export const RSS_GRATINGS = ["pg0700", "pg0900", "pg1300", "pg1800", "pg2300", "pg3000"] as const;
/** SALT's schema still has these, though its own client no longer offers them. */
export const RSS_OLD_GRATINGS = ["pg0300", "open"] as const;

export const HRS_MODES = [
  "LOW RESOLUTION",
  "MEDIUM RESOLUTION",
  "HIGH RESOLUTION",
  "HIGH STABILITY",
] as const;

export const WAVE_PLATE_STEP_DEG = 11.25;

/** SALT's standard patterns: the angles of the half-wave plate and, if used, the quarter-wave plate. */
export const WAVE_PLATE_PATTERNS = {
  Linear: [[0], [45], [22.5], [67.5]],
  "Linear Hi": [[0], [45], [22.5], [67.5], [11.25], [56.25], [33.75], [78.75]],
  Circular: [
    [0, 45],
    [0, 315],
  ],
  "Circular Hi": [
    [0, 45],
    [0, 315],
    [22.5, 315],
    [22.5, 45],
    [45, 45],
    [45, 315],
    [67.5, 315],
    [67.5, 45],
  ],
  "All Stokes": [
    [0, 0],
    [45, 0],
    [22.5, 0],
    [67.5, 0],
    [0, 45],
    [0, 315],
  ],
} as const;

/** The time of one read of NIRWALS's detector. */
export const NIRWALS_FRAME_S = 0.728;

const LAST_RSS_STATION = 132;

/** The station of RSS's camera that is nearest to an angle. Station 0 is straight through. */
export function rssStation(angleDeg: number): { number: number; angleDeg: number } {
  if (angleDeg < 1.75 / 2) return { number: 0, angleDeg: 0 };
  const number = Math.min(Math.max(Math.round((angleDeg - 1) / 0.75), 1), LAST_RSS_STATION);
  return { number, angleDeg: 1 + 0.75 * number };
}
