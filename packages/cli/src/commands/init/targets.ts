import { InputError, type Target } from "@aeon/core";
import type { CommandContext, OptionValues } from "@aeon/core/cli";
import { chooseTargets, type targetOptions, withoutBodies } from "../sky/choose-targets.ts";

/** More would not fit in a file that `aeon check` reads. */
const MOST_TARGETS = 5000;

type Choice = OptionValues<typeof targetOptions>;

export const namesTargets = ({ target, targets, ra, dec, name }: Choice): boolean =>
  (target[0] ?? targets ?? ra ?? dec ?? name) !== undefined;

export async function gatherTargets(
  choice: Choice & { snr: number | undefined },
  context: CommandContext,
): Promise<Target[]> {
  const chosen = chooseTargets({ ...choice, takesMagnitudes: choice.snr !== undefined }, context);
  const targets: Target[] = [];
  for await (const target of withoutBodies(chosen, context)) {
    if (targets.push(target) <= MOST_TARGETS) continue;
    throw new InputError(`The limit is ${MOST_TARGETS} targets at a time. Split the list.`);
  }
  return targets;
}
