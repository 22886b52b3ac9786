import type { Figure } from "@aeon/harness";
import type { Answered } from "./answers.ts";
import { compareExpansion, compareGroup, isExact, isWithinStep, type Judge } from "./compare.ts";

/** A figure whose target is every case. */
export function all(what: string, passed: number, total: number, detail = ""): Figure {
  return {
    what,
    measured: `${passed} of ${total}${detail}`,
    target: "all",
    met: total > 0 && passed === total,
  };
}

function spread(gapsS: number[]): string {
  const sizes = gapsS.map(Math.abs).sort((a, b) => a - b);
  const at = (share: number): string =>
    `${sizes[Math.ceil(share * sizes.length) - 1]?.toFixed(1)} s`;
  return `; off by ${at(0.5)} at the median, ${at(0.99)} at the 99th percentile, ${at(1)} at most`;
}

function compareAll(answered: Answered[], judge: Judge): ReturnType<typeof compareGroup>[] {
  return answered.map((one) => {
    const result = compareGroup(one, judge);
    const { outcome, gaps } = result;
    const differs = outcome !== "same" && outcome !== "stricter on purpose";
    if (differs || !gaps.every((gap) => isExact(gap) && isWithinStep(gap))) {
      console.error(`  ${one.name}: ${outcome} ${one.portal.refusal ?? JSON.stringify(gaps)}`);
    }
    return result;
  });
}

export function* verdictFigures(answered: Answered[], judge: Judge): Generator<Figure> {
  const results = compareAll(answered, judge);
  const count = (wanted: string): number =>
    results.filter(({ outcome }) => outcome === wanted).length;
  const accepted = answered.filter(({ portal }) => portal.accepted).length;
  const compared = results.length - count("stricter on purpose");
  const share = count("same") / compared;
  yield {
    what: `Same verdict on ${results.length} groups, of which the portal accepts ${accepted}`,
    measured: `${(100 * share).toFixed(2)} % (${count("same")} of ${compared}; ${count("warned only")} only warned of, ${count("missed")} missed; ${count("stricter on purpose")} more have a slip that the portal drops)`,
    target: "99.9 %",
    met: share >= 0.999,
  };
  yield all(
    "Accepted groups that Aeon accepts, or refuses for a slip",
    accepted - count("wrongly refused"),
    accepted,
  );

  const gaps = results.flatMap((result) => result.gaps);
  const fixed = gaps.filter(({ fillsWindow }) => !fillsWindow);
  const filled = gaps.filter(({ fillsWindow }) => fillsWindow);
  const future = gaps.filter(({ longestS }) => longestS !== undefined);
  yield all("Durations equal to the second", fixed.filter(isExact).length, fixed.length);
  yield all(
    "Durations with fill_window within the portal's step",
    filled.filter(isExact).length,
    filled.length,
    spread(filled.map(({ durationS }) => durationS)),
  );
  yield all(
    "Longest intervals within the portal's step",
    future.filter(isWithinStep).length,
    future.length,
    spread(future.map(({ longestS = 0 }) => longestS)),
  );
}

export function edgeFigure(answered: Answered[], judge: Judge): Figure {
  const accepted = answered.filter(({ portal }) => portal.accepted);
  const kept = compareAll(accepted, judge).filter(({ outcome }) => outcome !== "wrongly refused");
  return all(
    "Groups that the portal accepts with 2 s to spare, not refused",
    kept.length,
    accepted.length,
  );
}

export function cornerFigure(answered: Answered[], judge: Judge): Figure {
  const same = compareAll(answered, judge).filter(
    ({ outcome, gaps }) => outcome === "same" && gaps.every(isExact),
  );
  return all("Corner cases with the same verdict and duration", same.length, answered.length);
}

export function expansionFigure(answered: Answered[], judge: Judge): Figure {
  const differing = answered.filter((one) => {
    const difference = compareExpansion(one, judge);
    if (difference) console.error(`  ${one.name}: ${difference}`);
    return difference;
  });
  const refused = answered.filter(({ portal }) => !portal.accepted).length;
  const detail = `, of which the portal refuses ${refused}`;
  return all(
    "Cadences, dithers and mosaics equal",
    answered.length - differing.length,
    answered.length,
    detail,
  );
}
