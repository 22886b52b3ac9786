import { InputError, siderealTarget, type Target } from "@aeon/core";
import type { CommandContext, OptionValues } from "@aeon/core/cli";
import { displayName } from "../../io/read.ts";

export const targetOptions = {
  ra: {
    type: "text",
    placeholder: "ANGLE",
    summary: "of a single target: degrees, or 10:01:00 in hours",
  },
  dec: { type: "text", placeholder: "ANGLE", summary: "of a single target" },
  name: { type: "text", summary: "of a single target" },
  raUnit: {
    type: "text",
    placeholder: "UNIT",
    summary: "of a list's decimal RA",
    choices: ["deg", "hours"],
  },
  encoding: {
    type: "text",
    placeholder: "NAME",
    summary: "of a list that is not Unicode, such as windows-1251",
  },
} as const;

type TargetChoice = OptionValues<typeof targetOptions> & { file: string | undefined };

/** Names each bad row as it comes, goes on with the rest, and makes the command end in failure. */
async function* fromFile(
  file: string,
  { raUnit, encoding }: TargetChoice,
  context: CommandContext,
): AsyncGenerator<Target> {
  const { readTargets } = await import("@aeon/sky");
  const name = displayName(file);
  const onWarning = (message: string): void => context.warn(`${name}: ${message}`);
  let [good, bad] = [0, 0];
  try {
    for await (const row of readTargets(context.readChunks(file), {
      raUnit,
      encoding,
      onWarning,
    })) {
      if (row.target) {
        good++;
        yield row.target;
      } else {
        bad++;
        context.setExitCode(2);
        context.note(`${name}, line ${row.line}: ${row.problem}`);
      }
    }
  } catch (error) {
    // A failure of the file system has a cause, and names the file already.
    throw error instanceof InputError && !error.cause
      ? new InputError(`${name}: ${error.message}`)
      : error;
  }
  if (good === 0)
    throw new InputError(`${name} holds no target${bad > 0 ? " that can be read" : ""}.`);
  if (bad > 0)
    context.note(`aeon: ${bad} of ${good + bad} rows could not be read, and are left out.`);
}

/** The targets of the file, or the one that the options describe. */
export function chooseTargets(
  choice: TargetChoice,
  context: CommandContext,
): AsyncIterable<Target> | Target[] {
  const { file, ra, dec, name = "target" } = choice;
  if (file !== undefined && (ra ?? dec) === undefined) return fromFile(file, choice, context);
  if (file !== undefined || ra === undefined || dec === undefined) {
    throw new InputError("Give either a file of targets, or --ra and --dec.");
  }
  const inHours = choice.raUnit === "hours" && /^[\d.]+$/.test(ra);
  return [siderealTarget({ name, ra: inHours ? `${ra}h` : ra, dec })];
}
