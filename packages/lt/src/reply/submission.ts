import type { Submission } from "@aeon/core";
import { formatId, type GroupId, isSeries } from "../request/id.ts";
import type { HistoryEntry, RtmlReply } from "./document.ts";

/** One attempt of the telescope to run a group. */
export interface Execution {
  /** When it ended, in ISO 8601. */
  end: string;
  completed: boolean;
  /** In seconds, or null if the server's words do not say. */
  durationS: number | null;
  /** Why it failed, with the telescope's code. */
  failure?: string;
}

/** What the server said of a group. */
export interface LtDetail extends RtmlReply {
  proposal: string;
  /** Oldest first. Only `status` learns of any. */
  executions: Execution[];
}

const SECONDS_IN: Record<string, number> = { D: 86_400, H: 3600, M: 60, S: 1 };

function executionOf({ time: end, agent, description, error }: HistoryEntry): Execution[] {
  const [, outcome, rest = ""] = /^(Completed|Failed)\b(.*)$/s.exec(description) ?? [];
  if (!outcome || !agent.startsWith("TEA")) return [];
  const [length = "", cause = error] = rest.split(" due to ");
  const parts = Array.from(
    length.matchAll(/\b(\d+) ?([DHMS])\b/g),
    ([, count, unit = ""]) => Number(count) * (SECONDS_IN[unit] ?? 0),
  );
  const durationS = parts.length > 0 ? parts.reduce((sum, part) => sum + part) : null;
  const completed = outcome === "Completed";
  return [{ end, completed, durationS, ...(!completed && cause && { failure: cause }) }];
}

export function submissionOf(
  group: GroupId,
  reply: RtmlReply,
  state: string,
  done: boolean,
): Submission<LtDetail> {
  return {
    id: formatId(group),
    state,
    done,
    detail: { ...reply, proposal: group.proposal, executions: [] },
  };
}

function stateOf(
  group: GroupId,
  executions: Execution[],
): Pick<Submission, "state" | "done" | "note"> {
  const completions = executions.filter(({ completed }) => completed).length;
  if (executions.length === 0) {
    const note =
      "It has not run. The server does not tell a waiting group from an expired, aborted or unknown one.";
    return { state: "NOT_OBSERVED", done: false, note };
  }
  if (completions === 0) {
    const note = `The last attempt failed: ${executions.at(-1)?.failure ?? "no reason was given"}. The telescope may try again within the window.`;
    return { state: "FAILED", done: false, note };
  }
  return isSeries(group) || completions > 1
    ? {
        state: "OBSERVED",
        done: false,
        note: "It is a series, which repeats until its window ends.",
      }
    : { state: "COMPLETED", done: true };
}

/** The state of a group, from the reply to an update. */
export function statusOf(group: GroupId, reply: RtmlReply): Submission<LtDetail> {
  const executions = reply.history
    .flatMap(executionOf)
    .sort((a, b) => Date.parse(a.end) - Date.parse(b.end));
  const parts = executions.map(({ end, completed }) => ({
    id: end,
    state: completed ? "COMPLETED" : "FAILED",
  }));
  return {
    id: formatId(group),
    ...stateOf(group, executions),
    ...(parts.length > 0 && { parts }),
    detail: { ...reply, proposal: group.proposal, executions },
  };
}
