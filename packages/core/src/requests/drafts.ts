import { InputError } from "../errors.ts";
import type { CheckResult } from "../facility.ts";
import type { Issue } from "../issue.ts";
import type { Target } from "../target.ts";

/** A request for one target that has passed the check. */
export interface Draft<Body> {
  target: Target;
  body: Body;
  warnings: Issue[];
}

/** A target for which there is no request that can run. */
export interface LeftOut {
  target: Target;
  /** Why, each a sentence or a few. */
  reasons: string[];
}

/** How {@link draftEach} makes and judges a request. */
export interface Drafter<Body> {
  /** @throws InputError if there can be no such request. */
  start(target: Target): Body | Promise<Body>;
  check(body: Body): CheckResult;
}

/** What keeps a request from running, each with its way out. */
export function reasonsOf({ issues }: CheckResult): string[] {
  const errors = issues.filter(({ severity }) => severity === "error");
  return [...new Set(errors.map((one) => `${one.message} ${one.suggestion ?? ""}`.trim()))];
}

/**
 * Makes and checks a request for each target, and sets aside the targets that cannot run.
 * @throws InputError if no request can be made, for one and the same reason.
 */
export async function draftEach<Body>(
  targets: Iterable<Target> | AsyncIterable<Target>,
  { start, check }: Drafter<Body>,
): Promise<{ drafts: Draft<Body>[]; leftOut: LeftOut[] }> {
  const [drafts, leftOut, refusals]: [Draft<Body>[], LeftOut[], InputError[]] = [[], [], []];
  for await (const target of targets) {
    try {
      const body = await start(target);
      const verdict = check(body);
      if (verdict.valid) drafts.push({ target, body, warnings: verdict.issues });
      else leftOut.push({ target, reasons: reasonsOf(verdict) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      leftOut.push({ target, reasons: [error.message] });
    }
  }
  const [first] = refusals;
  const alike = refusals.filter(({ message }) => message === first?.message);
  if (first && alike.length === drafts.length + leftOut.length) throw first;
  return { drafts, leftOut };
}
