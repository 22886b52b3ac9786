import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "@aeon/core/cli";
import { aeon, type Build, entriesOf, type Published, packageAt, packagesOf } from "./build.ts";
import { type Commands, lostOfCommands, usageOfCommand, usageOfHelp } from "./commands.ts";
import { node } from "./shell.ts";

/** What a build offers when it runs. */
export interface Runtime {
  /** Entries, exports, bins and facilities, each as a phrase. */
  names: string[];
  commands: Commands;
}

const PROBE = readFileSync(join(import.meta.dirname, "probe.js"), "utf8");

const binsOf = ({ name, bin = {}, directory }: Published): string[] =>
  Object.entries(bin)
    .filter(([, file]) => existsSync(join(directory, file)))
    .map(([command]) => `bin ${command} of ${name}`);

export async function describePackage(one: Published): Promise<Runtime> {
  const words = ["--input-type=module", "--eval", PROBE, ...entriesOf(one)];
  const { stdout, stderr } = await node(words, { cwd: one.directory });
  process.stderr.write(stderr);
  const { exports, plugins }: { exports: string[]; plugins: Plugin[] } = JSON.parse(stdout);
  // The program finds only what the manifest lists too.
  const { facilities = {}, commands: groups = {} } = one.aeon ?? {};
  const listed = <Value>(all: Record<string, Value> | undefined, list: object): [string, Value][] =>
    Object.entries(all ?? {}).filter(([key]) => key in list);
  const ids = plugins.flatMap((plugin) => [
    ...listed(plugin.facilities, facilities).map(([id]) => `--facility ${id}`),
    ...listed(plugin.requestFiles, facilities).map(([id]) => `init and schema for ${id}`),
  ]);
  const commands = plugins
    .flatMap((plugin) => listed(plugin.commands, groups))
    .flatMap(([group, verbs]) =>
      verbs.map((verb) => [`aeon ${group} ${verb.name}`, usageOfCommand(verb)]),
    );
  const paths = Object.keys(one.exports).map((path) => `path ${path} of ${one.name}`);
  return {
    names: [...paths, ...exports, ...binsOf(one), ...ids],
    commands: Object.fromEntries(commands),
  };
}

/** The program's own verbs are in no public entry, so they are read from its help. */
async function sharedCommands(build: Build): Promise<Commands> {
  const { stdout } = await aeon(build, ["--help"]);
  const commands: Commands = { aeon: { ...usageOfHelp(stdout), arguments: [] } };
  const list = /^Commands:\n(.*?)\n\n/ms.exec(stdout)?.[1] ?? "";
  for (const verb of list.match(/(?<=^ {2})(?!help\b)[\w-]+/gm) ?? []) {
    commands[`aeon ${verb}`] = usageOfHelp((await aeon(build, [verb, "--help"])).stdout);
  }
  return commands;
}

export async function describeBuild(build: Build): Promise<Runtime> {
  const parts = await Promise.all(packagesOf(build).map(describePackage));
  return {
    names: [...binsOf(packageAt(build)), ...parts.flatMap(({ names }) => names)],
    commands: Object.assign(await sharedCommands(build), ...parts.map(({ commands }) => commands)),
  };
}

export const lostOfRuntime = (then: Runtime, now: Runtime): string[] => [
  ...then.names.filter((name) => !now.names.includes(name)).map((name) => `${name} is gone`),
  ...lostOfCommands(then.commands, now.commands),
];

export async function checkRuntime(release: Build, today: Build): Promise<string[]> {
  const [then, now] = await Promise.all([describeBuild(release), describeBuild(today)]);
  console.log(`  ${then.names.length} names, ${Object.keys(then.commands).length} commands`);
  return lostOfRuntime(then, now);
}
