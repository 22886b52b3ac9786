import { InputError } from "@aeon/core";
import type { Figure } from "@aeon/harness";
import { CoverageError } from "@aeon/spice";
import { openSpice } from "@aeon/spice/node";

/** One instant in three forms. The one asked about is given, and others are null where CSPICE refuses. */
type Case<Given extends keyof Forms> = Pick<Forms, Given> & {
  [Form in keyof Forms]: Forms[Form] | null;
};
type Forms = { ticks: number; et: number; text: string };

export interface ClockTrial {
  group: string;
  kernels: string[];
  id: number;
  byTicks: Case<"ticks">[];
  byEt: Case<"et">[];
  byText: Case<"text">[];
}

function orNull<Value>(convert: () => Value): Value | null {
  try {
    return convert();
  } catch (error) {
    if (error instanceof CoverageError || error instanceof InputError) return null;
    throw error;
  }
}

export async function compareClocks(group: string, trials: ClockTrial[]): Promise<Figure> {
  const pairs: [ours: unknown, theirs: unknown][] = [];
  for (const { kernels, id, byTicks, byEt, byText } of trials) {
    const clock = (await openSpice(kernels)).clock(id);
    for (const { ticks, et, text } of byTicks) {
      pairs.push(
        [orNull(() => clock.toEt({ ticks })), et],
        [orNull(() => clock.format(ticks)), text],
      );
    }
    for (const { ticks, et, text } of byEt) {
      pairs.push(
        [orNull(() => clock.toTicks({ et })), ticks],
        [orNull(() => clock.toText({ et })), text],
      );
    }
    for (const { ticks, et, text } of byText) {
      pairs.push([orNull(() => clock.parse(text)), ticks], [orNull(() => clock.toEt(text)), et]);
    }
  }
  const differing = pairs.filter(([ours, theirs]) => ours !== theirs);
  const refused = pairs.filter(([, theirs]) => theirs === null).length;
  return {
    what: `${trials.length} ${group}, ${pairs.length} conversions, ${refused} of them refused`,
    measured: `${differing.length} differ${differing[0] ? `, first ${differing[0].join(" for ")}` : ""}`,
    target: "none, to the last bit",
    met: differing.length === 0,
  };
}
