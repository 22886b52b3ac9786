import type { Path } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import type { ParsedRequest } from "../../request/group.ts";
import { isRepeat, onePassS } from "../duration.ts";
import type { Findings } from "../findings.ts";
import type { CheckScope } from "../scope.ts";

/** At most one configuration can fill the window. */
export function checkFilling(
  { configurations = [] }: Salvaged<ParsedRequest>,
  path: Path,
  findings: Findings,
): void {
  if (configurations.length < 2) return;
  const [first, ...others] = configurations.flatMap((one, at) => (one?.fill_window ? [at] : []));
  for (const index of others) {
    findings.error({
      code: "fill-window",
      path: [...path, "configurations", index, "fill_window"],
      message: `Only one configuration of a request can fill the window, and configurations[${first}] does.`,
    });
  }
}

/**
 * Stretches or cuts the configuration that fills the window, as the portal does, so that the request
 * ends a second before the longest stretch. Gives whether there is one.
 * @param spareS - The longest stretch less the request's duration.
 */
export function fillWindow(
  { configurations = [], configuration_repeats: repeats = 1 }: Salvaged<ParsedRequest>,
  requestPath: Path,
  spareS: number,
  { observatory, report }: CheckScope,
): boolean {
  const index = configurations.findIndex((one) => one?.fill_window && isRepeat(one));
  const configuration = configurations[index];
  if (!configuration) return false;
  const path = [...requestPath, "configurations", index, "fill_window"];
  if (repeats > 1 && spareS > 1) {
    report.error({
      code: "fill-window",
      path,
      message: `With configuration_repeats ${repeats}, the portal fills the window ${repeats} times over, and then refuses the request as too long.`,
      suggestion: "Leave out one of the two.",
    });
    return true;
  }
  const filledS = (configuration.repeat_duration ?? 0) + spareS - 1;
  configuration.repeat_duration = filledS;
  if (filledS < (onePassS(configuration, observatory) ?? 0)) {
    report.warning({
      code: "fill-window",
      path,
      message: `The portal cuts repeat_duration to ${Math.round(filledS)} s, too short for one pass through the exposures.`,
      suggestion: "Widen the windows, or loosen the constraints.",
    });
  }
  return true;
}
