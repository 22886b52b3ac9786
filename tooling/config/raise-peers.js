// Run after `changeset version`. A new version of a package was tested only beside today's peers,
// and changesets leaves a range alone as long as it still holds them.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

/** @type {(path: string) => { version: string, peerDependencies?: Record<string, string> }} */
const read = (path) => JSON.parse(readFileSync(path, "utf8"));

const words = ["diff", "--name-only", '-G"version"', "--", "packages/*/package.json"];
for (const path of execFileSync("git", words, { encoding: "utf8" }).split("\n").filter(Boolean)) {
  const manifest = read(path);
  const peers = manifest.peerDependencies ?? {};
  for (const name of Object.keys(peers).filter((peer) => peer.startsWith("@aeon/"))) {
    peers[name] = `>=${read(`${name.replace("@aeon", "packages")}/package.json`).version}`;
  }
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
}
