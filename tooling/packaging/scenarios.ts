import assert from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publishedPackages, readManifest, root } from "@aeon/harness";
import { outside, pnpm, project, run, tool } from "./shell.ts";
import { tarballsOf } from "./tarballs.ts";

const AEON = "node_modules/.bin/aeon";
const EXAMPLE = join(root, "examples/spectrum.json");

/** A repository of its own with the checkout's files as they stand, committed or not. */
async function snapshot(name: string): Promise<string> {
  const folder = join(outside, name);
  mkdirSync(folder);
  await run(folder, ["git", "init", "-q", "-b", "main"]);
  await run(root, ["git", `--git-dir=${folder}/.git`, `--work-tree=${root}`, "add", "-A"]);
  await run(folder, [
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "-qm",
    "Snapshot",
  ]);
  await run(folder, ["git", "checkout", "-q", "."]);
  return folder;
}

export async function lcoAlone(install: string[], name: string): Promise<void> {
  const folder = project(name);
  await run(folder, [...install, ...tarballsOf("core", "sky", "ocs", "lco", "cli")]);
  assert.match(await run(folder, [AEON, "check", EXAMPLE]), /is valid/);
  assert.match(await run(folder, [AEON, "wgc"], 2), /add the package @aeon\/wgc/);
}

export async function generatorAlone(): Promise<void> {
  const reply = {
    CAMERA: {
      class: "1m0",
      configuration_types: { EXPOSE: { code: "EXPOSE" } },
      optical_elements: { filters: [{ code: "V" }] },
    },
  };
  const folder = project("generator", {
    "instruments.json": JSON.stringify(reply),
    "use.mts": `import { observe } from "./camera.mjs";
      const target = { type: "ICRS", name: "a", ra: 1, dec: 2 } as const;
      console.log(observe("CAMERA", { target, type: "EXPOSE", exposures: [{ filter: "V", exposure_time: 1 }] })[0]?.instrument_type);
      // @ts-expect-error
      observe("CAMERA", { target, type: "EXPOSE", exposures: [{ filter: "B", exposure_time: 1 }] });`,
  });
  await run(folder, ["npm", "install", ...tarballsOf("core", "sky", "ocs")]);
  writeFileSync(
    join(folder, "camera.mts"),
    await run(folder, ["node_modules/.bin/aeon-ocs-generate", "instruments.json"]),
  );
  await run(folder, [
    tool("tsc"),
    "use.mts",
    "--strict",
    "--module",
    "node16",
    "--target",
    "esnext",
  ]);
  assert.equal(await run(folder, ["node", "use.mjs"]), "CAMERA\n");
}

export async function installFromGit(): Promise<void> {
  const folder = project("from-git", {
    "use.mjs": `import { createRequire } from "node:module";
      import { lco } from "@aeon/lco";
      const { usno } = createRequire(import.meta.url)("@aeon/usno");
      console.log(lco().id, usno().id);`,
    "use.mts":
      'import { lco } from "@aeon/lco";\nexport const valid: boolean = lco().requests.check({}).valid;',
  });
  await run(folder, ["npm", "install", `git+file://${await snapshot("repository")}`]);
  assert.match(await run(folder, [AEON, "check", EXAMPLE]), /is valid/);
  assert.match(await run(folder, [AEON, "facilities"]), /@aeon\/wgc/);
  assert.equal(await run(folder, ["node", "use.mjs"]), "lco usno\n");
  await run(folder, [
    tool("tsc"),
    "use.mts",
    "--noEmit",
    "--strict",
    "--module",
    "node16",
    "--target",
    "esnext",
  ]);
}

export async function outsidePlugin(): Promise<void> {
  const plugin = join(outside, "plugin");
  cpSync(join(root, "examples/observatory-plugin"), plugin, { recursive: true });
  await run(plugin, [
    "npm",
    "install",
    "--no-save",
    ...tarballsOf("core"),
    `typescript@${readManifest(join(root, "node_modules/typescript")).version}`,
  ]);
  await run(plugin, ["npm", "run", "build"]);
  await run(plugin, ["npm", "pack"]);

  const request = { name: "M13", ra: "16:41:41", dec: 36.46, filter: "v", seconds: 30 };
  const folder = project("plugin-user", { "request.json": JSON.stringify(request) });
  await run(folder, [
    "npm",
    "install",
    ...tarballsOf("core", "sky", "cli"),
    join(plugin, "aeon-hilltop-1.0.0.tgz"),
  ]);
  assert.match(
    await run(folder, [AEON, "facilities"]),
    /hilltop +Hilltop Observatory +aeon-hilltop +requests/,
  );
  assert.match(
    await run(folder, [AEON, "check", "request.json", "--facility", "hilltop"], 1),
    /Did you mean "V"/,
  );
  assert.match(await run(folder, [AEON, "night", "--site", "hill"]), /hill/);
}

export async function changesetBumpsOne(): Promise<void> {
  const folder = await snapshot("release");
  await run(folder, ["git", "rm", "-q", "--ignore-unmatch", ".changeset/*.md"]);
  writeFileSync(join(folder, ".changeset/trial.md"), '---\n"@aeon/core": minor\n---\n\nA trial.\n');
  await run(folder, [...pnpm, "install", "--frozen-lockfile"]);
  await run(folder, [tool("changeset", folder), "version"]);
  const bumped = publishedPackages().filter(
    ({ id, manifest }) => readManifest(join(folder, "packages", id)).version !== manifest.version,
  );
  assert.deepEqual(
    bumped.map(({ id }) => id),
    ["core"],
  );
}
