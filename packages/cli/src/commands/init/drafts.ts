import type { CheckResult, Target } from "@aeon/core";
import type { CommandContext, Wishes } from "@aeon/core/cli";
import type { Draft } from "@aeon/core/requests";
import { Remarks, reportLeftOut } from "./remarks.ts";

/** How one facility's requests for one instrument are made and judged. */
export interface Maker {
  start(wishes: Wishes, context: CommandContext): object | Promise<object>;
  check(body: object): CheckResult;
}

/** The same context, whose warnings go elsewhere. Its methods keep their own `this`. */
export function warningTo(
  context: CommandContext,
  warn: (message: string) => void,
): CommandContext {
  return new Proxy(context, {
    get(real, key) {
      const member: unknown = key === "warn" ? warn : Reflect.get(real, key);
      return typeof member === "function" ? member.bind(real) : member;
    },
  });
}

/** The request on a target of the facility's choosing. If it cannot run, that is reported. */
export async function draftSample(
  wishes: Wishes,
  { start, check }: Maker,
  context: CommandContext,
): Promise<object | undefined> {
  const request = await start(wishes, context);
  const verdict = check(request);
  if (verdict.valid) {
    for (const { message } of verdict.issues) context.warn(message);
    return request;
  }
  const { reasonsOf } = await import("@aeon/core/requests");
  context.note([...reasonsOf(verdict), "aeon: No request is written."].join("\n"));
  return undefined;
}

/** The requests of the targets that can run. The others are reported. */
export async function draftAll(
  targets: readonly Target[],
  wishes: Wishes,
  { start, check }: Maker,
  context: CommandContext,
): Promise<Draft<object>[]> {
  const { draftEach } = await import("@aeon/core/requests");
  const remarks = new Remarks();
  let done = 0;
  const { drafts, leftOut } = await draftEach<object>(targets, {
    async start(target) {
      // Ctrl-C is heard only between turns of the event loop.
      await new Promise(setImmediate);
      context.signal.throwIfAborted();
      context.progress({ label: "Checking", done: done++, total: targets.length, unit: "targets" });
      const warn = (message: string): void => remarks.add(target.name, message);
      return start({ ...wishes, target }, warningTo(context, warn));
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
