import type { CheckedRequest } from "../scope.ts";

/** What a group needs of one instrument's time in one semester. */
export interface Charge {
  instrument: string;
  /** Absent where the semesters are not known. */
  semester: string | undefined;
  durationS: number;
  /** Without the overheads that are estimated. */
  leastS: number;
}

/** Of several requests, the portal counts only the longest against a proposal's time. */
export function chargesOf(
  requests: readonly CheckedRequest[],
  semesters: readonly (string | undefined)[],
): Charge[] {
  const round = requests.length > 1 ? Math.ceil : Number;
  const charges = new Map<string, Charge>();
  for (const [index, { duration, least }] of requests.entries()) {
    const semester = semesters[index];
    for (const [instrument, seconds] of duration?.byInstrument ?? []) {
      const key = `${semester}\0${instrument}`;
      const { durationS = 0, leastS = 0 } = charges.get(key) ?? {};
      charges.set(key, {
        instrument,
        semester,
        durationS: Math.max(durationS, round(seconds)),
        leastS: Math.max(leastS, round(least?.byInstrument.get(instrument) ?? 0)),
      });
    }
  }
  return [...charges.values()];
}
