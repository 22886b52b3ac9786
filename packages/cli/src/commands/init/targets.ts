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
  for await (const given of withoutBodies(chosen, context)) {
    const isStar = given.kind === "sidereal";
    const target = magnitudes && isStar ? { ...given, magnitudes: [...magnitudes] } : given;
    if (targets.push(target) <= MOST_TARGETS) continue;
    throw new InputError(`The limit is ${MOST_TARGETS} targets at a time. Split the list.`);
  }
  return targets;
}
