// Fails where today's build has lost something of a release. Name checks to run only those.
import { root } from "@aeon/harness";
import { buildRelease, requireCommit } from "./build.ts";
import { checkChangesets } from "./changesets.ts";
import { checkJson } from "./json/check.ts";
import { CORRECTIONS, RELEASES } from "./releases.ts";
import { checkRuntime } from "./runtime.ts";
import { checkStored } from "./stored.ts";
import { checkTypes } from "./types/check.ts";
import { checkSamples } from "./types/samples.ts";

const COMPARISONS = {
  runtime: checkRuntime,
  types: checkTypes,
  samples: checkSamples,
  stored: checkStored,
  json: checkJson,
};

const known = [...Object.keys(COMPARISONS), "changesets"];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no check "${unknown}". Choose from: ${known.join(", ")}.`);

function report(findings: string[]): void {
  for (const finding of new Set(findings)) {
    if (CORRECTIONS[finding]) continue;
    console.error(`  ✗ ${finding}`);
    process.exitCode = 1;
  }
}

RELEASES.forEach(requireCommit);
for (const commit of RELEASES) {
  for (const [name, compare] of Object.entries(COMPARISONS)) {
    if (!wanted.includes(name)) continue;
    console.log(`${name}, against ${commit.slice(0, 7)}`);
    report(await compare(buildRelease(commit), root));
  }
}
if (wanted.includes("changesets")) {
  console.log("changesets");
  for (const latest of RELEASES.slice(-1)) report(checkChangesets(root, latest));
}
