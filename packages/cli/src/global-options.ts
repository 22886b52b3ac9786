import type { CommandContext } from "@aeon/core/cli";

/** The options that may stand anywhere on the line, and the words that remain. */
export interface GlobalOptions {
  format: CommandContext["format"];
  now: string | undefined;
  rest: string[];
}

export const GLOBAL_HELP = `
Anywhere on the line:
  --json      print only JSON on stdout
  --csv       print a table as CSV
  --now TIME  fix the clock, such as 2026-03-22T14:00

Exit codes: 0 fine, 1 invalid or refused, 2 bad usage or unreadable input,
3 service failed, 4 sent but outcome unknown.`;

/** Taken out first, since which plugin to load hangs on the first word that remains. */
export function takeGlobalOptions(words: readonly string[]): GlobalOptions {
  const options: GlobalOptions = { format: "text", now: undefined, rest: [] };
  const queue = [...words];
  for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
    if (word === "--") options.rest.push(word, ...queue.splice(0));
    else if (word === "--json") options.format = "json";
    else if (word === "--csv") options.format = options.format === "json" ? "json" : "csv";
    else if (word === "--now") options.now = queue.shift() ?? "";
    else if (word.startsWith("--now=")) options.now = word.slice("--now=".length);
    else options.rest.push(word);
  }
  return options;
}
