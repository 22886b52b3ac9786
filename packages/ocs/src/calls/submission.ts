import type { Submission } from "@aeon/core";
import type { SubmittedGroup } from "../reply/records.ts";
import { FINAL_STATES } from "./records.ts";

export function toSubmission(group: SubmittedGroup): Submission<SubmittedGroup> {
  // The portal cancels pending requests with their group, but its reply still shows them pending.
  const settled = (state: string): string =>
    state === "PENDING" && group.state === "CANCELED" ? group.state : state;
  return {
    id: group.id,
    state: group.state,
    done: FINAL_STATES.some((state) => state === group.state),
    parts: group.requests.flatMap(({ id, state }) =>
      id && state ? [{ id, state: settled(state) }] : [],
    ),
    detail: group,
  };
}
