import { InputError, type RequestsCapability, UnsupportedError } from "@aeon/core";
import { type CommandContext, defineCommand } from "@aeon/core/cli";
import { requireSvgName } from "../io/session.ts";
import { askService, weigh } from "./judge.ts";
import { readRequestFile } from "./read-request.ts";
import {
  facilityOption,
  instrumentsOption,
  loadRequests,
  requestFile,
  verdictOptions,
} from "./requests.ts";
import { presentVerdict } from "./verdict.ts";

async function readAccount(
  { account, fetchAccount }: { account: string | undefined; fetchAccount: boolean },
  requests: RequestsCapability,
  context: CommandContext,
): Promise<unknown> {
  if (account && fetchAccount) throw new InputError("Give --account or --fetch-account, not both.");
  if (account) return (await context.readDocument(account)).value;
  if (!fetchAccount) return undefined;
  if (!requests.fetchAccount) throw new UnsupportedError("This facility has no account to fetch.");
  return requests.fetchAccount({ signal: context.signal });
}

export const check = defineCommand({
  name: "check",
  summary: "Find every mistake in a request, and when it can run, offline",
  arguments: requestFile,
  options: {
    ...facilityOption,
    ...instrumentsOption,
    ...verdictOptions,
    account: { type: "text", placeholder: "FILE", summary: "check time, IPP and semester by this" },
    fetchAccount: { type: "flag", summary: "fetch your proposals and the semesters for that" },
    plot: { type: "text", placeholder: "FILE.svg", summary: "draw the airmass at each site" },
    online: { type: "flag", summary: "also ask the facility; nothing is submitted" },
  },
  async run(options, context) {
    const { now, signal, progress: onProgress } = context;
    if (options.plot) requireSvgName(options.plot);
    const { document, id } = await readRequestFile(options, context);
    const { requests } = await loadRequests({ ...options, facility: id }, context);
    const account = await readAccount(options, requests, context);
    const terms = { now, account, strict: options.strict, allowUnknown: options.allowUnknown };
    const offline = weigh(requests.check(document.value, terms), terms);
    if (options.online && requests.validationNotice) {
      context.note(requests.validationNotice);
      context.holdExit?.("Removing what was stored for the check.");
    }
    const verdict = options.online
      ? await askService(requests, document.value, offline, { ...terms, signal, onProgress })
      : offline;
    if (options.plot) {
      const figure = requests.figure?.(document.value, { now });
      if (figure) await context.plot(options.plot, figure);
      else context.warn(`No target could be placed in the sky, so ${options.plot} is not written.`);
    }
    if (!verdict.valid) context.setExitCode(1);
    await context.print(presentVerdict(verdict, document));
  },
});
