// Proves, from outside the checkout, that each way of installing Aeon works.
// Words on the command line pick the proofs whose names hold them.
import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { publishedPackages } from "@aeon/harness";
import {
  changesetBumpsOne,
  generatorAlone,
  installFromGit,
  lcoAlone,
  outsidePlugin,
} from "./scenarios.ts";
import { outside, pnpm } from "./shell.ts";
import { lintTarball, packAll, useAlone } from "./tarballs.ts";

type Proof = [name: string, prove: () => Promise<void>];

const proofs: Proof[] = [
  ["the repository installs from git", installFromGit],
  ["LCO alone checks a request, under npm", () => lcoAlone(["npm", "install"], "lco-only-npm")],
  ["LCO alone checks a request, under pnpm", () => lcoAlone([...pnpm, "add"], "lco-only-pnpm")],
  ["the generator works without the aeon program", generatorAlone],
  ["a plugin from outside joins in", outsidePlugin],
  ["a changeset bumps one package alone", changesetBumpsOne],
  ...publishedPackages().flatMap((one): Proof[] => [
    [`${one.manifest.name} passes publint and attw`, () => lintTarball(one)],
    [`${one.manifest.name} works with only its peers, under npm`, () => useAlone(one, "npm")],
    [`${one.manifest.name} works with only its peers, under pnpm`, () => useAlone(one, "pnpm")],
  ]),
];

const queue = proofs.filter(([name]) => process.argv.slice(2).every((word) => name.includes(word)));
const tally = { passed: 0, failed: 0 };

async function work(): Promise<void> {
  for (let proof = queue.shift(); proof; proof = queue.shift()) {
    const [name, prove] = proof;
    try {
      await prove();
      console.log(`ok    ${name}`);
      tally.passed++;
    } catch (error) {
      console.log(`FAIL  ${name}\n${error instanceof Error ? error.message : error}`);
      tally.failed++;
    }
  }
}

await packAll();
await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
console.log(`packaging: ${tally.passed} passed, ${tally.failed} failed`);
if (tally.failed > 0 || tally.passed === 0) process.exitCode = 1;
else rmSync(outside, { recursive: true });
