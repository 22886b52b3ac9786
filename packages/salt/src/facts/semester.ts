import type { TimeWindow } from "@aeon/core";

const MAY = 4;

/** Semester 1 starts on 1 May and semester 2 on 1 November, at noon UTC. */
export function semesterRange(semester: string): TimeWindow {
  const [year = 0, half = 1] = semester.split("-").map(Number);
  const startOf = (index: number): Date => new Date(Date.UTC(year, MAY + 6 * index, 1, 12));
  return { start: startOf(half - 1), end: startOf(half) };
}

/** The semester that holds an instant, such as `2026-2`. */
export function semesterAt(time: Date): string {
  const year = time.getUTCFullYear();
  const begun = [`${year}-2`, `${year}-1`].find((one) => semesterRange(one).start <= time);
  return begun ?? `${year - 1}-2`;
}

/** The semester in which a proposal begins, as its code tells. Empty where there is none. */
export const firstSemesterOf = (proposalCode = ""): string =>
  /^20\d\d-[12](?=-)/.exec(proposalCode)?.[0] ?? "";
