import { formatTime, type TimeWindow } from "@aeon/core";
import type { ParsedAccount } from "../account.ts";
import type { Findings } from "../findings.ts";
import type { CheckedRequest } from "../scope.ts";

type Semesters = NonNullable<ParsedAccount["semesters"]>;

/** Where semesters overlap, the portal takes the one that starts last. */
function semesterOf({ start, end }: TimeWindow, semesters: Semesters): Semesters[0] | undefined {
  return semesters
    .filter((semester) => semester.start <= start && end <= semester.end)
    .sort((a, b) => b.start.getTime() - a.start.getTime())[0];
}

function wayOut({ start, end }: TimeWindow, semesters: Semesters): string {
  const ofStart = semesterOf({ start, end: start }, semesters);
  const ofEnd = semesterOf({ start: end, end }, semesters);
  const ways = [
    ofStart && `End it by ${formatTime(ofStart.end)}, when ${ofStart.id} ends.`,
    ofEnd &&
      `${ofStart ? "Or start" : "Start"} it from ${formatTime(ofEnd.start)}, in ${ofEnd.id}.`,
  ];
  return ways.filter(Boolean).join(" ") || "The portal has not defined that semester.";
}

/** A request's windows must all lie in one semester. Gives its id. */
export function checkSemester(
  { path, windows }: CheckedRequest,
  semesters: Semesters,
  findings: Findings,
): string | undefined {
  let first: string | undefined;
  for (const [index, window] of windows.entries()) {
    if (!window) continue;
    const id = semesterOf(window, semesters)?.id;
    first ??= id;
    if (id !== undefined && id === first) continue;
    findings.error({
      code: "semester",
      path: [...path, "windows", index],
      ...(id === undefined
        ? {
            message: `The window from ${formatTime(window.start)} to ${formatTime(window.end)} does not lie within one semester.`,
            suggestion: wayOut(window, semesters),
          }
        : {
            message: `This window is in the semester ${id}, but an earlier one is in ${first}.`,
            suggestion: "Make a request for each semester.",
          }),
    });
  }
  return first;
}
