import { execSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { type Manifest, root } from "@aeon/harness";
import { git, node, type Outcome } from "./shell.ts";

/** A package as its users meet it. Nothing here knows where its source lies. */
export interface Published extends Manifest {
  directory: string;
  bin?: Record<string, string>;
}

/** The top of a checkout that has been built, with its declarations. */
export type Build = string;

export const packageAt = (directory: string): Published => ({
  ...JSON.parse(readFileSync(join(directory, "package.json"), "utf8")),
  directory,
});

export const packagesOf = (build: Build): Published[] =>
  readdirSync(join(build, "packages"))
    .map((id) => join(build, "packages", id))
    .filter((directory) => existsSync(join(directory, "package.json")))
    .map(packageAt);

/** The names under which a package's code is imported. */
export const entriesOf = ({ name, exports }: Published): string[] =>
  Object.keys(exports)
    .filter((path) => path !== "./package.json")
    .map((path) => name + path.slice(1));

export function programOf(build: Build): string {
  const cli = packagesOf(build).find(({ bin }) => bin?.aeon);
  if (!cli?.bin?.aeon) throw new Error(`No package in ${build} has the aeon program.`);
  return join(cli.directory, cli.bin.aeon);
}

export const aeon = (
  build: Build,
  ...[words, options]: Parameters<typeof node>
): Promise<Outcome> => node([programOf(build), ...words], options);

/** @throws Error if the clone lacks the commit. */
export function requireCommit(commit: string): void {
  try {
    git(root, "cat-file", "-e", `${commit}^{commit}`);
  } catch {
    throw new Error(
      `This clone lacks the released commit ${commit}. Run \`git fetch --unshallow\`.`,
    );
  }
}

/** Takes a commit out of git and builds it by its own lockfile, once. */
export function buildRelease(commit: string): Build {
  const build = join(root, ".released", commit);
  const finished = join(build, ".finished");
  if (existsSync(finished)) return realpathSync(build);
  rmSync(build, { recursive: true, force: true });
  mkdirSync(build, { recursive: true });
  // A repository of its own, or its tools would obey the ignore rules of ours.
  git(build, "init", "--quiet");
  git(build, "fetch", "--quiet", "--depth=1", root, commit);
  git(build, "checkout", "--quiet", commit);
  execSync("npm run -s setup && npm run -s build:types", { cwd: build, stdio: "pipe" });
  writeFileSync(finished, "");
  return realpathSync(build);
}
