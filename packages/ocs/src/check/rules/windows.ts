import type { Path, TimeWindow } from "@aeon/core";
import { checkWindow } from "@aeon/core/requests";
import type { Salvaged } from "@aeon/core/schema";
import type { OcsWindow, ParsedRequest } from "../../request/group.ts";
import type { CheckScope } from "../scope.ts";

/** Checks when a request may run, and gives each window that is sound. */
export function checkWindows(
  { windows = [], cadence }: Salvaged<ParsedRequest>,
  path: Path,
  scope: CheckScope,
): (TimeWindow | undefined)[] {
  const { observatory, report } = scope;
  if (cadence) {
    report.error({
      code: "cadence",
      path: [...path, "cadence"],
      message: "A request with a cadence cannot be submitted as it is.",
      suggestion: `Expand it into requests with windows first: \`aeon ${observatory.id} cadence FILE\`.`,
    });
  } else if (windows.length === 0) {
    report.error({
      code: "required",
      path: [...path, "windows"],
      message: "A request needs at least one window.",
      suggestion: 'Add "windows": [{ "start": "now", "end": "+7d" }].',
    });
  }
  return windows.map((given, index) =>
    given?.end ? checkWindow(given as OcsWindow, [...path, "windows", index], scope) : undefined,
  );
}
