/** What is wrong with a time, as the rest of a sentence that starts with its text. */
export class TimeFault extends Error {}

export const NOT_A_TIME =
  'is not a time. Write 2026-03-22T14:26:08, "2026-Mar-22 14:26", "MJD 61121.6", now or +7d.';
export const DOES_NOT_EXIST = "is not a date and time that exists.";

export function fail(problem: string): never {
  throw new TimeFault(problem);
}
