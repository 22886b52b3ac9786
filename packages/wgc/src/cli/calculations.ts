import { formatIssue } from "@aeon/core";
import {
  type Command,
  type CommandContext,
  defineCommand,
  type OptionValues,
} from "@aeon/core/cli";
import type { RunOptions } from "../calls/calculations.ts";
import type { CalculationRequest } from "../request/index.ts";
import { wgc } from "../wgc.ts";
import { clientFor, server } from "./client.ts";
import { presentCheck, presentStatus, presentWindows, printResults } from "./present.ts";

const file = { summary: "a request as JSON or YAML; - for standard input" };
const id = { summary: "the calculation's id" };

const verdictOptions = {
  strict: { type: "flag", summary: "fail on warnings too" },
  allowUnknown: { type: "flag", summary: "let unknown keys pass; every other rule applies" },
} as const;

const sendOptions = {
  ...verdictOptions,
  noCheck: { type: "flag", summary: "send the request as it is, with no check and no defaults" },
  server,
} as const;

/** The client checks what the file holds, so any one type of request can stand for it. */
type Unchecked = CalculationRequest<"GF_DISTANCE_SEARCH">;

async function readRequest(
  { file, strict, allowUnknown, noCheck }: { file: string } & OptionValues<typeof sendOptions>,
  context: CommandContext,
): Promise<[Unchecked, RunOptions]> {
  const { value } = await context.readDocument(file);
  const { now, signal, progress, warn } = context;
  return [
    value as Unchecked,
    {
      now,
      signal,
      strict,
      allowUnknown,
      check: !noCheck,
      onProgress: progress,
      onWarning: (issue) => warn(formatIssue(issue)),
    },
  ];
}

const check = defineCommand({
  name: "check",
  summary: "Check a calculation without sending it",
  arguments: { file },
  options: verdictOptions,
  async run({ file, ...options }, context) {
    const document = await context.readDocument(file);
    const verdict = wgc().check(document.value, { ...options, now: context.now });
    if (!verdict.valid) context.setExitCode(1);
    return context.print(presentCheck(verdict, document));
  },
});

const run = defineCommand({
  name: "run",
  summary: "Run a calculation and print its table",
  arguments: { file },
  options: {
    windows: { type: "flag", summary: "print a finder's intervals in UTC" },
    ...sendOptions,
  },
  async run(values, context) {
    const client = clientFor(values, context);
    const call = await readRequest(values, context);
    if (!values.windows) return printResults(client.run(...call), context);
    return context.print(presentWindows(await client.findWindows(...call)));
  },
});

const submit = defineCommand({
  name: "submit",
  summary: "Start a calculation and print its id",
  arguments: { file },
  options: sendOptions,
  async run(values, context) {
    const call = await readRequest(values, context);
    return context.print(presentStatus(await clientFor(values, context).submit(...call)));
  },
});

const results = defineCommand({
  name: "results",
  summary: "Fetch a calculation's table, which works once",
  arguments: { id },
  options: { server },
  run: (values, context) =>
    printResults(clientFor(values, context).results(values.id, context), context),
});

function statusCommand(name: "status" | "cancel", summary: string): Command {
  return defineCommand({
    name,
    summary,
    arguments: { id },
    options: { server },
    run: async (values, context) =>
      context.print(presentStatus(await clientFor(values, context)[name](values.id, context))),
  });
}

export const calculationCommands: Command[] = [
  run,
  check,
  submit,
  statusCommand("status", "Show a calculation's phase"),
  results,
  statusCommand("cancel", "Cancel a calculation"),
];
