import { type CheckResult, formatDuration, InvalidRequestError, RefusedError } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { admit } from "./judge.ts";
import {
  facilityOption,
  instrumentsOption,
  loadRequests,
  requestFile,
  verdictOptions,
} from "./requests.ts";
import { presentSubmission } from "./submission.ts";
import { presentVerdict } from "./verdict.ts";

function describeCost(verdict: CheckResult | undefined): string {
  const durationS = verdict?.requests.reduce((sum, request) => sum + (request.durationS ?? 0), 0);
  const about = verdict?.requests.some(({ estimate }) => estimate) ? "about " : "";
  return durationS ? `${about}${formatDuration(durationS)} of telescope time` : "telescope time";
}

export const submit = defineCommand({
  name: "submit",
  summary: "Check a request, ask, and send it once",
  arguments: requestFile,
  options: {
    ...facilityOption,
    ...instrumentsOption,
    ...verdictOptions,
    yes: { type: "flag", summary: "do not ask" },
    noCheck: { type: "flag", summary: "send the file as it is" },
  },
  async run(options, context) {
    const { now, signal } = context;
    const document = await context.readDocument(options.file);
    const { name, requests } = await loadRequests(options, context);
    const refuse = (verdict: CheckResult): Promise<void> => {
      context.setExitCode(1);
      return context.print(presentVerdict(verdict, document));
    };

    const terms = { now, signal, strict: options.strict, allowUnknown: options.allowUnknown };
    const { verdict, submitOptions } = options.noCheck
      ? { verdict: undefined, submitOptions: { now, signal, check: false } }
      : await admit(requests, document.value, terms);
    if (verdict?.valid === false) {
      await refuse(verdict);
      return context.note(
        "Nothing was sent. If the check is wrong, --no-check sends the file as it is.",
      );
    }
    if (verdict && (!options.yes || verdict.issues.length > 0)) {
      context.note(presentVerdict(verdict, document).text);
    }
    if (!options.yes && !(await context.confirm(`Spend ${describeCost(verdict)} at ${name}?`))) {
      throw new RefusedError("Nothing was sent.");
    }

    try {
      const submission = await requests.submit(document.value, submitOptions);
      await context.print(presentSubmission(submission));
    } catch (error) {
      if (!(error instanceof InvalidRequestError)) throw error;
      await refuse({ valid: false, issues: [...error.issues], unchecked: [], requests: [] });
      context.note(`${name} refused the request.`);
    }
  },
});
