import type { Command, Plugin } from "@aeon/core/cli";
import type { Package } from "@aeon/harness";
import { flagOf } from "../../packages/cli/src/add-command.ts";
import { sharedCommands } from "../../packages/cli/src/commands/index.ts";

function describeCommand(prefix: string, command: Command): string {
  const words = Object.entries(command.arguments ?? {}).map(([key, { optional, variadic }]) => {
    const word = `${key}${variadic ? "..." : ""}`;
    return optional ? `[${word}]` : `<${word}>`;
  });
  const options = Object.entries(command.options ?? {}).map(
    ([key, { type, choices, required, repeatable }]) =>
      [
        `\n  ${flagOf(key)}`,
        choices?.join("|") ?? type,
        required && "required",
        repeatable && "repeatable",
      ]
        .filter(Boolean)
        .join(" "),
  );
  return [prefix, command.name, ...words].join(" ") + options.sort().join("");
}

/** The commands that a package brings, with their arguments and flags. */
export async function describeCommands({ id, manifest, entries }: Package): Promise<string[]> {
  if (id === "cli") return sharedCommands.map((command) => describeCommand("aeon", command));
  if (!manifest.aeon) return [];
  const { plugin }: { plugin: Plugin } = await import(entries[`${manifest.name}/cli`] ?? "");
  return Object.entries(plugin.commands ?? {}).flatMap(([group, commands]) =>
    commands.map((command) => describeCommand(`aeon ${group}`, command)),
  );
}
