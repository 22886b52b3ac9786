import { join } from "node:path";
import { type Package, publishedPackages, root } from "@aeon/harness";
import { outside, pnpm, project, run, tool } from "./shell.ts";

const factoryOf = (id: string): string => id.replace(/-(\w)/g, (_, first) => first.toUpperCase());

const packages = publishedPackages();

/** The tarballs of the named packages. */
export const tarballsOf = (...ids: string[]): string[] =>
  packages
    .filter(({ id }) => ids.includes(id))
    .map(({ id, manifest }) => join(outside, `aeon-${id}-${manifest.version}.tgz`));

/** Packs every package. The build has been run once for all. */
export async function packAll(): Promise<void> {
  await run(root, [
    ...pnpm,
    "--filter",
    "./packages/*",
    "--config.ignore-scripts=true",
    "pack",
    "--pack-destination",
    outside,
  ]);
}

export async function lintTarball({ id }: Package): Promise<void> {
  const [tarball = ""] = tarballsOf(id);
  await run(outside, [tool("publint", import.meta.dirname), "run", tarball, "--strict"]);
  await run(outside, [tool("attw", import.meta.dirname), tarball, "--no-definitely-typed"]);
}

/** The same program as ESM and as CJS: it loads each entry, and makes each facility. */
function consumers({ manifest, entries }: Package): Record<string, string> {
  const names = Object.keys(entries);
  // Where a facility's id is an export, it is the factory, and its type must say so.
  const facilities = Object.keys(manifest.aeon?.facilities ?? {}).filter(
    (id) => !["ocs", "spice"].includes(id),
  );
  const body = [
    ...names.map(
      (name, index) =>
        `if (Object.keys(entry${index}).length === 0) throw new Error("${name} is empty.");`,
    ),
    ...facilities.flatMap((id) => [
      `if (core.createRegistry({ "${id}": entry0.${factoryOf(id)}() }).get("${id}").id !== "${id}") throw new Error("No ${id}.");`,
      `// @ts-expect-error\nentry0.${factoryOf(id)}({ timeoutMs: "soon" });`,
    ]),
  ];
  const imports = [["core", "@aeon/core"], ...names.map((name, index) => [`entry${index}`, name])];
  const source = (load: (alias?: string, name?: string) => string): string =>
    [...imports.map(([alias, name]) => load(alias, name)), ...body].join("\n");
  return {
    "use.mts": source((alias, name) => `import * as ${alias} from "${name}";`),
    "use.cts": source((alias, name) => `import ${alias} = require("${name}");`),
  };
}

/** Installs a package with only its peers, then compiles and runs a program against it. */
export async function useAlone(one: Package, manager: "npm" | "pnpm"): Promise<void> {
  const peers = Object.keys(one.manifest.peerDependencies ?? {}).map((name) =>
    name.replace("@aeon/", ""),
  );
  const folder = project(`${one.id}-${manager}`, consumers(one));
  await run(folder, [
    ...(manager === "npm" ? ["npm", "install"] : [...pnpm, "add"]),
    ...tarballsOf(one.id, ...peers),
  ]);
  await run(folder, [
    tool("tsc"),
    "use.mts",
    "use.cts",
    "--strict",
    "--module",
    "node16",
    "--target",
    "esnext",
  ]);
  await run(folder, ["node", "use.mjs"]);
  await run(folder, ["node", "use.cjs"]);
}
