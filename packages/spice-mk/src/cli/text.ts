import { hasErrors } from "@aeon/core";
import { type Command, type CommandContext, defineCommand } from "@aeon/core/cli";
import { checkTextKernel } from "../check.ts";
import { formatKernelIssue } from "../text/findings.ts";
import { parseTextKernel } from "../text/parse.ts";
import type { TextKernel } from "../text/types.ts";

const file = { summary: "a text kernel or a metakernel" };

export const nameOf = (path: string): string => (path === "-" ? "stdin" : path);

export function showWarnings({ name, warnings }: TextKernel, context: CommandContext): void {
  for (const warning of warnings) context.warn(formatKernelIssue(name, warning));
}

export const checkCommand: Command = defineCommand({
  name: "check",
  summary: "List a text kernel's mistakes, and what CSPICE would silently lose of it",
  arguments: { file },
  options: { strict: { type: "flag", summary: "fail on warnings too" } },
  async run({ file, strict }, context) {
    const name = nameOf(file);
    const issues = checkTextKernel(await context.readBytes(file), name);
    const valid = strict ? issues.length === 0 : !hasErrors(issues);
    if (!valid) context.setExitCode(1);
    const lines = issues.map((issue) => `${issue.severity}: ${formatKernelIssue(name, issue)}`);
    const columns = ["line", "severity", "code", "message"].map((key) => ({ name: key }));
    await context.print({
      json: { valid, issues },
      table: { columns, rows: issues },
      text: lines.join("\n") || `${name}: no problems found.`,
    });
  },
});

export const varsCommand: Command = defineCommand({
  name: "vars",
  summary: "Show the variables that a text kernel assigns",
  arguments: { file },
  async run({ file }, context) {
    const kernel = parseTextKernel(await context.readBytes(file), nameOf(file));
    showWarnings(kernel, context);
    const rows = Array.from(kernel.variables, ([name, values]) => ({ name, values }));
    await context.print({
      json: Object.fromEntries(kernel.variables),
      table: { columns: [{ name: "name" }, { name: "values" }], rows },
      text: rows.map(({ name, values }) => `${name} = ${JSON.stringify(values)}`).join("\n"),
    });
  },
});
