const rounded = (time: Date, stepMs: number): string =>
  new Date(Math.round(time.getTime() / stepMs) * stepMs).toISOString();

/** `2026-03-22T14:26:08Z`. Edges are not known more finely. */
export const toSecond = (time: Date): string => `${rounded(time, 1000).slice(0, 19)}Z`;

/** `2026-03-22 14:26`. */
export const toMinute = (time: Date): string =>
  rounded(time, 60_000).slice(0, 16).replace("T", " ");
