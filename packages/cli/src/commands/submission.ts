import type { Submission } from "@aeon/core";
import type { Result } from "@aeon/core/cli";

/** A submission in each output form. */
export function presentSubmission(submission: Submission): Result & { text: string } {
  const { id, state, parts = [], note } = submission;
  const lines = parts.map((part) => `  request ${part.id}: ${part.state}`);
  return {
    json: submission,
    table: { columns: [{ name: "id" }, { name: "state" }], rows: [submission] },
    text: [`${id}: ${state}`, ...lines, ...(note ? [note] : [])].join("\n"),
  };
}
