import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { type Published, packagesOf } from "./build.ts";
import { git } from "./shell.ts";

const SHIPPED = ["src", "bin"];
const TEST = /\.test(-d)?\.ts$|\/__snapshots__\//;

function namedByChangesets(repository: string): string[] {
  const folder = join(repository, ".changeset");
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith(".md"))
    .map((name) => /^\s*---(.*?)^---/ms.exec(readFileSync(join(folder, name), "utf8"))?.[1] ?? "")
    .flatMap(
      (head) => head.match(/@[\w-]+\/[\w-]+(?=["']?\s*:\s*["']?(major|minor|patch))/g) ?? [],
    );
}

/**
 * The commit up to which a package's changes are accounted for: the one that gave it its version,
 * for `changeset version` consumes the changesets, or else the release. None while a new version
 * is still uncommitted.
 */
function accountedUpTo(repository: string, release: string, one: Published): string | undefined {
  const manifest = relative(repository, join(one.directory, "package.json"));
  const version = `-G^ *"version":`;
  if (git(repository, "diff", "--diff-filter=M", version, "HEAD", "--", manifest)) return undefined;
  const range = `${release}..HEAD`;
  const words = ["log", "-1", "--format=%H", "--diff-filter=M", version, range, "--", manifest];
  return git(repository, ...words).trim() || release;
}

/** Finds the packages whose shipped source has changed with no changeset to tell of it. */
export function checkChangesets(repository: string, release: string): string[] {
  const named = namedByChangesets(repository);
  return packagesOf(repository).flatMap((one) => {
    const since = !named.includes(one.name) && accountedUpTo(repository, release, one);
    if (!since) return [];
    const folders = SHIPPED.map((folder) => join(one.directory, folder));
    const changed = [
      git(repository, "diff", "--name-only", since, "--", ...folders),
      git(repository, "ls-files", "--others", "--exclude-standard", "--", ...folders),
    ]
      .flatMap((list) => list.split("\n"))
      .find((file) => file && !TEST.test(file));
    return changed ? [`${one.name} has changed (${changed}), and no changeset names it`] : [];
  });
}
