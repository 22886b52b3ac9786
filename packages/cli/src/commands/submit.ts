import {
  type CheckResult,
  formatDuration,
  InvalidRequestError,
  RefusedError,
  type Submission,
} from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { fileJournal, stateDirectory } from "@aeon/core/node";
import { submitJournalled } from "./journalled.ts";
import { admit } from "./judge.ts";
import { readRequestFile } from "./read-request.ts";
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

function describeEarlier({ id, done }: Submission, key: string | undefined): string {
  if (key !== undefined) return `Nothing was sent: this key's request was submitted as ${id}.`;
  const again = done ? " It has ended. To make a new one, run this again." : "";
  return `Nothing was sent: an earlier run submitted this request as ${id}.${again}`;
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
    key: { type: "text", placeholder: "KEY", summary: "the same key gives the same submission" },
    resend: { type: "flag", summary: "send though an earlier run's outcome is unknown" },
  },
  async run(options, context) {
    const { now, signal, env } = context;
    const { strict, allowUnknown, key, resend } = options;
    const { document, id } = await readRequestFile(options, context);
    const facility = await loadRequests({ ...options, facility: id }, context);
    const { verdict, submitOptions } = options.noCheck
      ? { verdict: undefined, submitOptions: { now, signal, check: false } }
      : await admit(facility.requests, document.value, { now, signal, strict, allowUnknown });

    // An earlier submission is given whatever the verdict is by now: its window may have passed.
    async function confirm(): Promise<void> {
      if (verdict?.valid === false) throw new InvalidRequestError(verdict.issues);
      if (verdict && (!options.yes || verdict.issues.length > 0)) {
        context.note(presentVerdict(verdict, document).text);
      }
      const question = `Spend ${describeCost(verdict)} at ${facility.name}?`;
      if (options.yes || (await context.confirm(question))) return;
      throw new RefusedError("Nothing was sent.");
    }

    function report(submission: Submission): Promise<void> {
      if (submission.earlier) context.note(describeEarlier(submission, key));
      return context.print(presentSubmission(submission));
    }

    const journal = fileJournal(stateDirectory(env));
    const { warn: onWarning, progress: onProgress } = context;
    const manners = { journal, key, resend, confirm, report, onWarning, onProgress };
    try {
      await submitJournalled(facility, document.value, { ...submitOptions, ...manners }, env);
    } catch (error) {
      if (!(error instanceof InvalidRequestError)) throw error;
      const refusal = { valid: false, issues: [...error.issues], unchecked: [], requests: [] };
      const ownRefusal = verdict?.valid === false ? verdict : undefined;
      context.setExitCode(1);
      await context.print(presentVerdict(ownRefusal ?? refusal, document));
      context.note(
        ownRefusal
          ? "Nothing was sent. If the check is wrong, --no-check sends the file as it is."
          : `${facility.name} refused the request.`,
      );
    }
  },
});
