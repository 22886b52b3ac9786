import { InputError, type Target } from "@aeon/core";
import { type CommandContext, defineCommand, type Wishes } from "@aeon/core/cli";
import type { Draft } from "@aeon/core/requests";
import { facilityOption, instrumentsOption, loadRequests } from "../requests.ts";
import { targetOptions } from "../sky/choose-targets.ts";
import { chooseFacility } from "./facility.ts";
import { Remarks, reportLeftOut } from "./remarks.ts";
import { gatherTargets, namesTargets } from "./targets.ts";
import { readWishes, requireHeeded, wishOptions } from "./wishes.ts";
import { writeFolder, writeRequest } from "./write.ts";

type Start = (target: Target | undefined, context: CommandContext) => Promise<object>;
type Check = Awaited<ReturnType<typeof loadRequests>>["requests"]["check"];

/** The same context, whose warnings go elsewhere. Its methods keep their own `this`. */
function warningTo(context: CommandContext, warn: (message: string) => void): CommandContext {
  return new Proxy(context, {
    get(real, key) {
      const member: unknown = key === "warn" ? warn : Reflect.get(real, key);
      return typeof member === "function" ? member.bind(real) : member;
    },
  });
}

/** The requests of the targets that can run. The others are reported. */
async function draftAll(
  targets: readonly Target[],
  { start, check }: { start: Start; check: Check },
  context: CommandContext,
): Promise<Draft<object>[]> {
  const { draftEach } = await import("@aeon/core/requests");
  const remarks = new Remarks();
  let done = 0;
  const { drafts, leftOut } = await draftEach(targets, {
    start(target) {
      context.signal.throwIfAborted();
      context.progress({ label: "Checking", done: done++, total: targets.length, unit: "targets" });
      const warn = (message: string): void => remarks.add(target.name, message);
      return start(target, warningTo(context, warn));
    },
    check,
  });
  for (const { target, warnings } of drafts) {
    for (const { message } of warnings) remarks.add(target.name, message);
  }
  remarks.say(new Set(drafts.map(({ target }) => target.name)), context);
  reportLeftOut(leftOut, targets.length, context);
  return drafts;
}

export const init = defineCommand({
  name: "init",
  summary: "Write a checked request for a name, coordinates or a list, or one to start from",
  arguments: { instrument: { summary: "its code, or a part of it such as sinistro" } },
  options: {
    ...facilityOption,
    ...instrumentsOption,
    ...targetOptions,
    ...wishOptions,
    out: {
      type: "text",
      placeholder: "FILE",
      summary: "write here, as YAML if it ends in .yaml; FOLDER/ gets a file for each target",
    },
    schema: {
      type: "text",
      placeholder: "FILE",
      summary: "point editors to this output of aeon schema",
    },
    noCheck: { type: "flag", summary: "write the request even if it cannot run" },
  },
  async run(options, context) {
    const { instrument, instruments, out } = options;
    const wishes = readWishes(options, context.now);
    const facility = await chooseFacility(options, context);
    const { id, files } = facility;
    const notes = { $schema: options.schema, $facility: facility.isFound ? id : undefined };
    const wished = Object.keys(wishes) as (keyof Wishes)[];
    if (namesTargets(options)) wished.push("target");
    requireHeeded(wished, facility);

    const start: Start = async (target, own) =>
      files.starter(instrument, own, { instruments }, { ...wishes, ...(target && { target }) });
    if (wished.length === 0) {
      return writeRequest(await start(undefined, context), out, notes, context);
    }

    const { requests } = await loadRequests({ facility: id, instruments }, context);
    const check: Check = options.noCheck
      ? () => ({ valid: true, issues: [], unchecked: [], requests: [] })
      : (body) => requests.check(body, { now: context.now });
    if (!namesTargets(options)) {
      const request = await start(undefined, context);
      const verdict = check(request);
      if (verdict.valid) return writeRequest(request, out, notes, context);
      const { reasonsOf } = await import("@aeon/core/requests");
      context.note([...reasonsOf(verdict), "aeon: No request is written."].join("\n"));
      return context.setExitCode(1);
    }

    const targets = await gatherTargets(options, context);
    const isApart = targets.length > 1 && !files.combine;
    if (isApart && (out === undefined || /\.(json|ya?ml)$/i.test(out))) {
      throw new InputError(
        `${id} takes one target in a request. Give --out FOLDER, and each of the ${targets.length} gets a file there.`,
      );
    }
    const drafts = await draftAll(targets, { start, check }, context);
    const [first, ...others] = drafts.map(({ body }) => body);
    if (!first) return context.setExitCode(1);
    if (out !== undefined && (isApart || /[/\\]$/.test(out))) {
      return writeFolder(drafts, out, notes, context);
    }
    const request = others.length > 0 ? files.combine?.([first, ...others]) : undefined;
    return writeRequest(request ?? first, out, notes, context);
  },
});
