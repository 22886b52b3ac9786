import { defineCommand } from "@aeon/core/cli";
import { facilityOption, loadRequests } from "./requests.ts";
import { presentSubmission } from "./submission.ts";

export const cancel = defineCommand({
  name: "cancel",
  summary: "Withdraw a submitted request",
  arguments: { id: { summary: "as submit printed it" } },
  options: facilityOption,
  async run(options, context) {
    const { requests } = await loadRequests(options, context);
    const submission = await requests.cancel(options.id, { signal: context.signal });
    await context.print(presentSubmission(submission));
  },
});
