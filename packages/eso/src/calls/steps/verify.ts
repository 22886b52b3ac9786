import { AeonError, InvalidRequestError, isRecord, type Reply } from "@aeon/core";
import type { Step } from "@aeon/core/requests";
import { SERVICE } from "../../facts/sites.ts";
import { isDraft } from "../../facts/statuses.ts";
import { readBlock, readVerdict } from "../../reply/records.ts";
import { issuesOf, wordsOf } from "../../reply/submission.ts";
import { blockPath, type Job, type State, type Steps } from "./state.ts";

function verdictOf(json: unknown): NonNullable<State["verdict"]> {
  const { observable, messages = [] } = readVerdict(json);
  return { observable, messages: messages.map(wordsOf) };
}

/** Asks for ESO's verdict and the execution time, which changes no status. */
export const trialSteps = ({ connection: { send } }: Job): Steps => [
  {
    name: "Verifying the OB",
    run: (state, { signal }) =>
      send(
        { path: blockPath(state, "/verify"), json: { submit: false }, safe: true, signal },
        (reply) => ({ verdict: verdictOf(reply.json()) }),
      ),
  },
  {
    name: "Timing the OB",
    async run(state, { signal }) {
      if (!state.verdict?.observable) return undefined;
      const path = blockPath(state, "/executionTime");
      // The verdict stands without a time.
      const times = await send({ path, method: "POST", safe: true, signal }, (reply: Reply) =>
        reply.json(),
      ).catch((error: unknown) => {
        if (!(error instanceof AeonError)) throw error;
      });
      return isRecord(times) && typeof times.executionTime === "number"
        ? { executionTimeS: times.executionTime }
        : undefined;
    },
  },
];

export const certifyStep = ({ connection: { get, post }, request }: Job): Step<State> => ({
  name: "Certifying the OB",
  async run(state, call) {
    // A refusal comes with the status of a success.
    const verdict = await post(blockPath(state, "/verify"), { submit: true }, verdictOf, call);
    if (!verdict.observable)
      throw new InvalidRequestError(issuesOf(false, verdict.messages), { service: SERVICE });
    // It is certified now, and a failure to read it back must not undo that.
    const known = {
      obId: Number(state.obId),
      name: request.name,
      obStatus: state.isVisitorMode ? "+" : "D",
    };
    return { verdict, block: await get(blockPath(state), readBlock, call).catch(() => known) };
  },
  async find(state, call) {
    const block = await get(blockPath(state), readBlock, call);
    return isDraft(block.obStatus) ? undefined : { block };
  },
});
