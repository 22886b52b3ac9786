import { InputError, type Magnitude, type Target } from "@aeon/core";
import type { CommandContext, OptionValues } from "@aeon/core/cli";
import { chooseTargets, type targetOptions, withoutBodies } from "../sky/choose-targets.ts";

/** More would not fit in a file that `aeon check` reads. */
const MOST_TARGETS = 5000;

type Choice = OptionValues<typeof targetOptions>;

export const namesTargets = ({ target, targets, ra, dec, name }: Choice): boolean =>
  (target[0] ?? targets ?? ra ?? dec ?? name) !== undefined;

/** @param magnitudes - Those of `--mag`, which replace a star's own. */
export async function gatherTargets(
  choice: Choice,
  magnitudes: readonly Magnitude[] | undefined,
  context: CommandContext,
): Promise<Target[]> {
  const chosen = chooseTargets({ ...choice, takesMagnitudes: true }, context);
  const targets: Target[] = [];
  for await (const batch of withoutBodies(chosen, context)) {
    for (const given of batch) {
      const isStar = given.kind === "sidereal";
      targets.push(magnitudes && isStar ? { ...given, magnitudes: [...magnitudes] } : given);
    }
    if (targets.length <= MOST_TARGETS) continue;
    throw new InputError(`The limit is ${MOST_TARGETS} targets at a time. Split the list.`);
  }
  return targets;
}
