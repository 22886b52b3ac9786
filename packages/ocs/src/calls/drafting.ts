import type { CallOptions, Target } from "@aeon/core";
import { draftEach, type LeftOut, type Wishes } from "@aeon/core/requests";
import { type AgainOptions, movedForward } from "../check/build/again.ts";
import { combineGroups, starterRequest } from "../check/build/starter.ts";
import { checkRequestGroup } from "../check/check.ts";
import type { Observatory } from "../check/observatory.ts";
import type { RequestGroup } from "../request/group.ts";
import type { Connection } from "./connection.ts";
import { recordCalls } from "./records.ts";

/** Options of {@link Drafting.starter} and {@link Drafting.draft}. */
export interface DraftOptions {
  /** The present. Default: the clock. */
  now?: Date | undefined;
  /** Hears of what was assumed, such as a magnitude from another band. */
  onWarning?: ((message: string) => void) | undefined;
}

/** The same wishes for each of several targets. */
export interface ListWishes extends Omit<Wishes, "target"> {
  targets: Iterable<Target> | AsyncIterable<Target>;
}

/** What became of a list of targets. */
export interface DraftedGroup {
  /** A request for each target that can run. Undefined if none can. */
  group: RequestGroup | undefined;
  leftOut: LeftOut[];
}

/** Ways to a request group that take less typing than the builders. None of them submits. */
export interface Drafting {
  /**
   * A request for one target, with the instrument's usual settings for all that is not wished.
   * @param instrument - Its code, or a part of it that no other has.
   * @throws InputError if a wish cannot be met.
   */
  starter(instrument: string, wishes?: Wishes, options?: DraftOptions): RequestGroup;
  /**
   * Makes and checks such a request for each target, offline, and joins those that can run.
   * @throws InputError if a wish cannot be met for any of them.
   */
  draft(instrument: string, wishes: ListWishes, options?: DraftOptions): Promise<DraftedGroup>;
  /** Fetches an earlier group, and gives it afresh with its windows moved forward. */
  again(id: number | string, options?: AgainOptions & CallOptions): Promise<RequestGroup>;
}

export function createDrafting(observatory: Observatory, connection: Connection): Drafting {
  const { catalogue, tailor } = observatory;
  const starter: Drafting["starter"] = (instrument, wishes, { now = new Date(), onWarning } = {}) =>
    starterRequest(catalogue, instrument, now, { wishes, tailor, onWarning });
  return {
    starter,
    async draft(instrument, { targets, ...wishes }, { now = new Date(), onWarning } = {}) {
      const warnOf = (target: Target) => (message: string) =>
        onWarning?.(`${target.name}: ${message}`);
      const { drafts, leftOut } = await draftEach<RequestGroup>(targets, {
        start: (target) =>
          starter(instrument, { ...wishes, target }, { now, onWarning: warnOf(target) }),
        check: (body) => checkRequestGroup(body, observatory, { now }),
      });
      for (const { target, warnings } of drafts) {
        for (const { message } of warnings) warnOf(target)(message);
      }
      const [first, ...others] = drafts.map(({ body }) => body);
      return { group: first && combineGroups(first, others), leftOut };
    },
    again: async (id, { signal, ...options } = {}) =>
      movedForward(await recordCalls(connection).getGroup(id, { signal }), options),
  };
}
