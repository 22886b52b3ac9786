import { InputError, nearestName, quote } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import { CommanderError, Command as Parser } from "commander";
import { version } from "../package.json";
import { addCommand } from "./add-command.ts";
import { sharedCommands } from "./commands/index.ts";
import { GLOBAL_HELP } from "./global-options.ts";
import { findPlugins, type InstalledPlugin, installHint } from "./plugins/find.ts";
import { loadPlugin } from "./plugins/load.ts";

function createParser(): Parser {
  return new Parser("aeon")
    .description("Check, submit and follow observations, and query ephemeris services.")
    .version(version)
    .enablePositionalOptions()
    .addHelpText("afterAll", GLOBAL_HELP)
    .configureOutput({ outputError: () => {} })
    .exitOverride();
}

/** Lists every group for help, but loads only the one that is asked for. */
async function addGroups(
  parser: Parser,
  plugins: InstalledPlugin[],
  wanted: string | undefined,
  context: CommandContext,
): Promise<void> {
  for (const plugin of plugins) {
    for (const [name, summary] of Object.entries(plugin.commands)) {
      if (parser.commands.some((taken) => taken.name() === name)) continue;
      const group = parser.command(name).description(summary).helpGroup("Facilities and tools:");
      if (name !== wanted) continue;
      for (const command of (await loadPlugin(plugin)).commands?.[name] ?? []) {
        addCommand(group, command, context);
      }
    }
  }
}

export async function runProgram(words: string[], context: CommandContext): Promise<void> {
  const parser = createParser();
  const wanted = words[0] === "help" ? words[1] : words[0];
  const shared = sharedCommands.find(({ name }) => name === wanted);
  for (const command of shared ? [shared] : sharedCommands) addCommand(parser, command, context);
  if (!shared) await addGroups(parser, findPlugins(context.env), wanted, context);

  const known = parser.commands.map((command) => command.name());
  if (wanted && !wanted.startsWith("-") && !known.includes(wanted)) {
    const nearest = nearestName(wanted, known);
    const guess = nearest ? `Did you mean ${quote(nearest)}? ` : "";
    throw new InputError(`There is no command ${quote(wanted)}. ${guess}${installHint(wanted)}`);
  }
  try {
    await parser.parseAsync(words.length > 0 ? words : ["--help"], { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return;
    const problem = error.code === "commander.help" ? "a command is missing" : error.message;
    throw new InputError(
      `${problem
        .replace(/^error: /, "")
        .replace("\n", " ")
        .replace(/\.$/, "")}; see --help.`,
    );
  }
}
