import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { publishedPackages, readManifest, root } from "@aeon/harness";
import { scratchFolder } from "@aeon/test-kit";
import ts from "typescript";
import { describe, expect, test } from "vitest";

/** Which of our packages each may import. Any other may import core alone. */
const MAY_IMPORT = {
  core: [],
  ocs: ["core", "sky"],
  lco: ["core", "sky", "ocs"],
  saao: ["core", "sky", "ocs"],
  lt: ["core", "sky"],
  eso: ["core", "sky"],
  gemini: ["core", "sky"],
  salt: ["core", "sky"],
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

/** The packages that call no service. Every other is a client, and has the common rooms. */
const NOT_CLIENTS = ["core", "sky", "cli", "spice", "spice-mk"];

/** A file imports from its own step and those before it. */
const stepsOf = (id) => [
  ["facts"],
  ["request"],
  ["check", "reply"],
  ["calls"],
  [id],
  ["index"],
  ["node"],
  ["cli"],
];

/** The step of a path under `src`, or -1. A flat client has `request.ts` and `request-times.ts`. */
function stepOf(id, path) {
  const [first, ...rest] = path.split(sep);
  const isIn = (room) => {
    if (room === id || room === "index") return path === `${room}.ts`;
    return rest.length > 0 ? first === room : new RegExp(`^${room}(-.+)?\\.ts$`).test(first);
  };
  return stepsOf(id).findIndex((rooms) => rooms.some(isIn));
}

const packages = publishedPackages();

describe.each(packages.filter(({ id }) => !NOT_CLIENTS.includes(id)))("the client $id", (pkg) => {
  const src = join(pkg.directory, "src");
  const step = (file) => stepOf(pkg.id, relative(src, file));

  test("has only the rooms that CONTRIBUTING.md names", () => {
    const strays = readdirSync(src, { recursive: true })
      .filter((path) => path.endsWith(".ts") && !/^[^/\\]+\.test(-d)?\.ts$/.test(path))
      .filter((path) => stepOf(pkg.id, path) < 0);
    expect(strays).toEqual([]);
  });

  test("imports one way, so that checking a request loads no client code", () => {
    const backwards = importsOf(pkg)
      .filter(({ specifier }) => specifier.startsWith("."))
      .filter(({ file, specifier }) => step(resolve(dirname(file), specifier)) > step(file))
      .map(({ file, specifier }) => `${relative(src, file)} imports ${specifier}`);
    expect(backwards).toEqual([]);
  });
});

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

  if (!manifest.aeon.facilities) return;
  test("says in package.json where its facilities' sites are", async () => {
    const { plugin } = await import(pkg.entries[`@aeon/${id}/cli`]);
    const file = join(directory, "src/cli/sites.ts");
    const { sites } = existsSync(file) ? await import(file) : { sites: {} };
    expect(manifest.aeon.sites).toBe(existsSync(file) && "./dist/sites.cjs");
    const context = { env: { AEON_CACHE_DIR: scratchFolder() }, now: new Date() };
    for (const [facility, create] of Object.entries(plugin.facilities)) {
      expect(sites[facility] ?? []).toEqual((await create(context, {})).sites ?? []);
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
