import { InputError, siderealTarget, type Target } from "@aeon/core";
import type { CommandContext, OptionValues } from "@aeon/core/cli";
import { listOptions, readList } from "./list.ts";

export const targetOptions = {
  ra: {
    type: "text",
    placeholder: "ANGLE",
    summary: "of a single target: degrees, or 10:01:00 in hours",
  },
  dec: { type: "text", placeholder: "ANGLE", summary: "of a single target" },
  name: { type: "text", summary: "of a single target" },
  ...listOptions,
} as const;

type TargetChoice = OptionValues<typeof targetOptions> & { file: string | undefined };

/** The targets of the file, or the one that the options describe. */
export function chooseTargets(
  choice: TargetChoice,
  context: CommandContext,
): AsyncIterable<Target> | Target[] {
  const { file, ra, dec, name = "target" } = choice;
  if (file !== undefined && (ra ?? dec) === undefined) return readList(file, choice, context);
  if (file !== undefined || ra === undefined || dec === undefined) {
    throw new InputError("Give either a file of targets, or --ra and --dec.");
  }
  if ((choice.frame ?? choice.columns) !== undefined) {
    throw new InputError(
      "--frame and --columns are for a file of targets. Give --ra and --dec in the ICRS.",
    );
  }
  const inHours = choice.raUnit === "hours" && /^[\d.]+$/.test(ra);
  return [siderealTarget({ name, ra: inHours ? `${ra}h` : ra, dec })];
}
