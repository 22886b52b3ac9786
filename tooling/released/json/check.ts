// A release's own tests of the command line bring the servers, the files and the words. They are
// run on the released program and on today's, and the keys that the two print are compared.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Build, programOf } from "../build.ts";
import { describeBuild } from "../runtime.ts";
import { git, node } from "../shell.ts";
import { lostOfRun, type Printed } from "./keys.ts";

async function record(release: Build, build: Build): Promise<Printed[]> {
  // Inside the release, so that these files load its vitest and not a second one.
  const folder = mkdtempSync(join(release, "tooling/replay-"));
  const log = join(folder, "log");
  const tests = git(release, "grep", "-lE", "[^.]aeon\\(", "--", "packages/*.test.ts");
  const env = {
    RELEASED_PROGRAM: programOf(build),
    RELEASED_LOG: log,
    RELEASED_TESTS: JSON.stringify([...tests.trim().split("\n"), join(folder, "test/*.runs.js")]),
  };
  try {
    cpSync(import.meta.dirname, folder, { recursive: true });
    writeFileSync(log, "");
    const words = [
      "node_modules/vitest/vitest.mjs",
      "run",
      "-c",
      join(folder, "test/vitest.config.js"),
    ];
    // Its verdict means nothing here. A run that goes missing shows in the comparison.
    const { stdout, stderr } = await node(words, { cwd: release, env });
    const lines = readFileSync(log, "utf8").split("\n").filter(Boolean);
    if (lines.length === 0 || /Failed Suites/.test(stdout + stderr)) {
      throw new Error(`The release's tests did not start.\n${stdout}${stderr}`);
    }
    return lines.map((line) => JSON.parse(line));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function checkJson(release: Build, today: Build): Promise<string[]> {
  const [before, after] = await Promise.all([record(release, release), record(release, today)]);
  const commands = Object.keys((await describeBuild(release)).commands).slice(1);
  const nameOf = ({ command }: Printed): string =>
    commands.find((name) => `aeon ${command} `.startsWith(`${name} `)) ?? "aeon";

  const seen = new Set(before.filter(({ code, keys }) => code === 0 && keys.$).map(nameOf));
  const dud = before.find(({ id, code }) => id.includes(".runs.js") && code !== 0);
  if (dud || seen.size === 0)
    throw new Error(`The release gave no result in ${dud?.id ?? "any run"}.`);
  console.log(
    `  ${before.length} runs, with results of ${seen.size} of ${commands.length} commands`,
  );
  const unseen = commands
    .filter((name) => !seen.has(name))
    .map((name) => name.replace("aeon ", ""));
  if (unseen.length > 0) console.log(`  none of: ${unseen.join(", ")}`);
  return before.flatMap((then) => {
    // How a JSON Schema is laid out is no promise.
    if (nameOf(then) === "aeon schema") return [];
    const now = after.find(({ id }) => id === then.id);
    return lostOfRun(then, now).map((loss) => `${nameOf(then)} --json: ${loss}`);
  });
}
