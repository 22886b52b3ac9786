import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { publishedPackages, readManifest, root } from "@aeon/harness";
import ts from "typescript";
import { describe, expect, test } from "vitest";

/** Which of our packages each may import. Any other may import core alone. */
const MAY_IMPORT = {
  core: [],
  ocs: ["core", "sky"],
  lco: ["core", "sky", "ocs"],
  spice: ["core", "spice-mk"],
  cli: ["core", "sky"],
};

function importsOf({ directory }) {
  return readdirSync(join(directory, "src"), { recursive: true })
    .filter((name) => name.endsWith(".ts") && !/\.test(-d)?\.ts$/.test(name))
    .map((name) => join(directory, "src", name))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, "utf8"))
        .importedFiles.map(({ fileName }) => ({ file, specifier: fileName })),
    );
}

const packages = publishedPackages();

describe.each(packages)("$id", (pkg) => {
  const { id, directory, manifest } = pkg;
  const peers = Object.keys(manifest.peerDependencies ?? {});

  test("has only the peers that the architecture allows", () => {
    const allowed = (MAY_IMPORT[id] ?? ["core"]).map((other) => `@aeon/${other}`);
    expect(allowed).toEqual(expect.arrayContaining(peers));
    expect(
      Object.keys(manifest.dependencies ?? {}).filter((name) => name.startsWith("@aeon/")),
    ).toEqual([]);
  });

  test("imports only what it declares, and nothing by a path out of itself", () => {
    const declared = [...peers, ...Object.keys({ ...manifest.dependencies, ...manifest.imports })];
    const strays = importsOf(pkg).filter(({ file, specifier }) =>
      specifier.startsWith(".")
        ? !resolve(dirname(file), specifier).startsWith(`${directory}/`)
        : !specifier.startsWith("node:") &&
          !declared.some((name) => `${specifier}/`.startsWith(`${name}/`)),
    );
    expect(strays).toEqual([]);
  });

  test("has the common skeleton", () => {
    const core = readManifest(join(root, "packages/core"));
    for (const key of ["license", "type", "engines", "main", "types", "scripts"])
      expect(manifest[key]).toEqual(core[key]);
    expect(
      [join(directory, "README.md"), ...Object.values(pkg.entries)].filter(
        (file) => !existsSync(file),
      ),
    ).toEqual([]);
  });

  if (!manifest.aeon) return;
  test("lists in package.json what its plugin exports", async () => {
    const { plugin } = await import(pkg.entries[`@aeon/${id}/cli`]);
    for (const kind of ["facilities", "commands"]) {
      expect(Object.keys(plugin[kind] ?? {}).sort()).toEqual(
        Object.keys(manifest.aeon[kind] ?? {}).sort(),
      );
    }
  });
});

test("the repository, installed as one package, brings every package and what it needs", () => {
  const needed = packages.flatMap(({ id, manifest }) => [
    ...(id === "cli" ? [] : [[manifest.name, `file:packages/${id}`]]),
    ...Object.entries(manifest.dependencies ?? {}),
  ]);
  expect(readManifest(root).dependencies).toEqual(Object.fromEntries(needed));
});
