import { RefusedError } from "@aeon/core";
import { type CommandContext, defineCommand } from "@aeon/core/cli";
import { type AnnounceOptions, URGENCIES } from "../calls/announce.ts";
import { eso } from "../eso.ts";

const onceOptions = {
  yes: { type: "flag", summary: "do not ask" },
  key: { type: "text", placeholder: "KEY", summary: "a new key sends it once more" },
  resend: { type: "flag", summary: "send though an earlier run's outcome is unknown" },
} as const;

function manners(
  { yes, key, resend }: { yes: boolean; key: string | undefined; resend: boolean },
  context: CommandContext,
  question: () => Promise<string>,
): AnnounceOptions {
  return {
    ...{ key, resend, signal: context.signal, onWarning: context.warn },
    async confirm() {
      if (
        yes ||
        (await context.confirm(
          `${await question()} It reaches people at ESO, and has no undo. Send it?`,
        ))
      )
        return;
      throw new RefusedError("Nothing was sent.");
    },
    report(sent) {
      if (sent.earlier)
        context.note(
          "Nothing was sent: an earlier run did this. To do it once more, give a new --key.",
        );
      return context.print({
        json: sent,
        text: `${sent.id}: ${sent.state}\n${sent.note ?? ""}`.trim(),
      });
    },
  };
}

export const notify = defineCommand({
  name: "notify",
  summary: "Send a whole run to ESO for review, once",
  arguments: { run: { summary: "its progId or runId" } },
  options: onceOptions,
  async run(options, context) {
    const question = async (): Promise<string> =>
      `This sends all of the run ${options.run} for review.`;
    await eso({ env: context.env }).notify(options.run, manners(options, context, question));
  },
});

export const trigger = defineCommand({
  name: "trigger",
  summary: "Trigger a folder as a target of opportunity, once",
  arguments: { folder: { summary: "its containerId" } },
  options: {
    phone: { type: "text", required: true, summary: "where you can be reached at night" },
    notify: {
      type: "text",
      required: true,
      repeatable: true,
      placeholder: "EMAIL",
      summary: "who hears of it",
    },
    within: {
      type: "text",
      required: true,
      choices: URGENCIES,
      summary: "how soon it must be observed",
    },
    calibration: {
      type: "integer",
      repeatable: true,
      placeholder: "OB",
      summary: "a calibration OB",
    },
    comments: { type: "text", summary: "words for the observer" },
    ...onceOptions,
  },
  async run(options, context) {
    const { folder, phone, within, calibration, comments } = options;
    const client = eso({ env: context.env });
    async function question(): Promise<string> {
      const names = (await client.items(folder, { signal: context.signal })).map(
        ({ name }) => name,
      );
      return `This triggers folder ${folder} (${names.join(", ") || "empty"}) for ${within}.`;
    }
    const details = {
      phone,
      notify: options.notify,
      executeWithin: within,
      calibrations: calibration,
      comments,
    };
    await client.trigger(folder, details, manners(options, context, question));
  },
});
