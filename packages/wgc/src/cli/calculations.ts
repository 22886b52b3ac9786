import { formatIssue } from "@aeon/core";
import { type Command, type CommandContext, defineCommand } from "@aeon/core/cli";
import type { RunOptions } from "../calculations.ts";
import type { CalculationRequest } from "../request/index.ts";
import { wgc } from "../wgc.ts";
import { clientFor, server } from "./client.ts";
import { presentCheck, presentStatus, presentWindows, printResults } from "./present.ts";

const file = { summary: "a request as JSON or YAML; - for standard input" };
const id = { summary: "the calculation's id" };

/** The client checks what the file holds, so any one type of request can stand for it. */
type Unchecked = CalculationRequest<"GF_DISTANCE_SEARCH">;

async function readRequest(
  name: string,
  context: CommandContext,
): Promise<[Unchecked, RunOptions]> {
  const { value } = await context.readDocument(name);
  const { now, signal, progress, warn } = context;
  return [
    value as Unchecked,
    { now, signal, onProgress: progress, onWarning: (issue) => warn(formatIssue(issue)) },
  ];
}

const check = defineCommand({
  name: "check",
  summary: "Check a calculation without sending it",
  arguments: { file },
  async run(values, context) {
    const document = await context.readDocument(values.file);
    const verdict = wgc().check(document.value, context);
    if (!verdict.valid) context.setExitCode(1);
    return context.print(presentCheck(verdict, document));
  },
});

const run = defineCommand({
  name: "run",
  summary: "Run a calculation and print its table",
  arguments: { file },
  options: { windows: { type: "flag", summary: "print a finder's intervals in UTC" }, server },
  async run(values, context) {
    const client = clientFor(values, context);
    const call = await readRequest(values.file, context);
    if (!values.windows) return printResults(client.run(...call), context);
    return context.print(presentWindows(await client.findWindows(...call)));
  },
});

const submit = defineCommand({
  name: "submit",
  summary: "Start a calculation and print its id",
  arguments: { file },
  options: { server },
  async run(values, context) {
    const call = await readRequest(values.file, context);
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
