import { formatTime, InputError, type Submission, watchStatus } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { facilityOption, loadRequests } from "./requests.ts";
import { presentSubmission } from "./submission.ts";

export const status = defineCommand({
  name: "status",
  summary: "Show the state of a submitted request",
  arguments: { id: { summary: "as submit printed it" } },
  options: {
    ...facilityOption,
    watch: { type: "flag", summary: "follow it until it is done; changes go to stderr" },
    interval: { type: "number", placeholder: "SECONDS", summary: "between looks; default 30" },
  },
  async run(options, context) {
    const { id, watch, interval = 30 } = options;
    const { signal } = context;
    if (interval <= 0) throw new InputError(`--interval must be above 0, not ${interval}.`);
    const { requests } = await loadRequests(options, context);
    if (!watch) return context.print(presentSubmission(await requests.status(id, { signal })));

    let last: Submission | undefined;
    const onRetry = ({ message }: Error): void => context.warn(`${message} Still watching.`);
    const changes = watchStatus(requests, id, { intervalMs: interval * 1000, signal, onRetry });
    for await (last of changes) {
      context.note(`${formatTime(new Date())} ${presentSubmission(last).text}`);
    }
    if (last) await context.print(presentSubmission(last));
  },
});
