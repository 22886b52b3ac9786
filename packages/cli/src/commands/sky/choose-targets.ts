import { InputError, siderealTarget, type Target } from "@aeon/core";
import type { CommandContext, OptionValues } from "@aeon/core/cli";
import type { SkyTarget } from "@aeon/sky";
import { listOptions, readList } from "./list.ts";
import { nameLookup } from "./names.ts";
import type { Batches } from "./stream.ts";

export const targetOptions = {
  target: {
    type: "text",
    placeholder: "NAME",
    summary: "to look up, such as M42, Apophis or Jupiter",
    repeatable: true,
  },
  targets: { type: "text", placeholder: "FILE", summary: "a list of targets; - for stdin" },
  ra: {
    type: "text",
    placeholder: "ANGLE",
    summary: "of a single target: degrees, or 10:01:00 in hours",
  },
  dec: { type: "text", placeholder: "ANGLE", summary: "of a single target" },
  name: { type: "text", summary: "of a single target" },
  ...listOptions,
} as const;

/** `file` is for a command that also takes its list as an argument. */
type TargetChoice = OptionValues<typeof targetOptions> & {
  file?: string | undefined;
  takesMagnitudes?: boolean;
};

/** Two angles, apart and with marks inside. Names such as `0716+714` have neither. */
const POSITION = /^(\d{1,3}[:h.]\d[\d:hms.]*)[\s,]+([+−-]?\d{1,2}[:d°.]\d\S*)$/;

/** The targets of the list, or the one at the coordinates. */
function placedTargets(choice: TargetChoice, context: CommandContext): Batches<SkyTarget> {
  const { file = choice.targets, ra, dec, name = "target" } = choice;
  if (choice.file !== undefined && choice.targets !== undefined) {
    throw new InputError("Give one file of targets, either as an argument or with --targets.");
  }
  if ((ra ?? dec) === undefined) {
    if (file !== undefined) return readList(file, choice, context);
    if (choice.target.length > 0) return [];
  }
  if (file !== undefined || ra === undefined || dec === undefined) {
    throw new InputError("Give either a file of targets, or --ra and --dec, or --target NAME.");
  }
  if ((choice.frame ?? choice.columns) !== undefined) {
    throw new InputError(
      "--frame and --columns are for a file of targets. Give --ra and --dec in the ICRS.",
    );
  }
  const inHours = choice.raUnit === "hours" && /^[\d.]+$/.test(ra);
  return [[siderealTarget({ name, ra: inHours ? `${ra}h` : ra, dec })]];
}

/**
 * The targets that `targetOptions` describe: those named with `--target`, then the others.
 * Options that do not go together are refused at once, and nothing is looked up until it is read.
 */
export function chooseTargets(choice: TargetChoice, context: CommandContext): Batches<SkyTarget> {
  const placed = placedTargets(choice, context);
  if (choice.target.length === 0) return placed;
  const lookUp = nameLookup({ refresh: choice.refresh }, context);

  async function* all(): AsyncGenerator<SkyTarget[]> {
    // All are looked up first, so that an unknown name stops the command before it prints.
    const named: SkyTarget[] = [];
    for (const name of choice.target) {
      const [, ra, dec] = POSITION.exec(name.trim()) ?? [];
      if (ra && dec) {
        named.push(siderealTarget({ name, ra, dec }));
        continue;
      }
      const target = await lookUp(name);
      const isRenamed = target.name !== name;
      if (target.kind !== "body") {
        context.note(
          `${name} was resolved by ${target.resolvedBy}${isRenamed ? `, as ${target.name}` : ""}.`,
        );
      }
      named.push(target);
    }
    yield named;
    yield* placed;
  }
  return all();
}

/**
 * For commands that write targets out, as into a request: a planet becomes its orbit as of now.
 * The Sun and the Moon have none, so they are left out, and the command ends in failure.
 */
export async function* withoutBodies(
  batches: Batches<SkyTarget>,
  context: CommandContext,
): AsyncGenerator<Target[]> {
  const { planetOrbit } = await import("@aeon/sky");
  for await (const targets of batches) {
    yield targets.flatMap((target) => {
      try {
        return target.kind === "body" ? planetOrbit(target, context.now) : target;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        context.note(`aeon: ${error.message}`);
        context.setExitCode(2);
        return [];
      }
    });
  }
}
