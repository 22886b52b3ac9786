import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { checkChangesets } from "./changesets.ts";
import { git } from "./shell.ts";

test("a change needs a changeset, before and after a round of versions", () => {
  const folder = scratchFolder();
  const write = (file: string, text: string) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  };
  const setVersion = (version: string) =>
    write("packages/a/package.json", JSON.stringify({ name: "@aeon/a", version }, null, 2));
  const commit = () => {
    git(folder, "add", ".");
    const settings = ["user.name=test", "user.email=test@example.org", "commit.gpgsign=false"];
    git(folder, ...settings.flatMap((one) => ["-c", one]), "commit", "-m", "Change");
    return git(folder, "rev-parse", "HEAD").trim();
  };
  git(folder, "init");
  setVersion("0.1.0");
  const release = commit();
  const findings = () => checkChangesets(folder, release);
  const unannounced = ["@aeon/a has changed (packages/a/src/a.ts), and no changeset names it"];

  write("packages/a/src/a.test.ts", "");
  expect(findings()).toEqual([]);
  write("packages/a/src/a.ts", "1");
  expect(findings()).toEqual(unannounced);
  write(".changeset/x.md", '---\n"@aeon/ab": patch\n---\n"@aeon/a": patch');
  commit();
  expect(findings()).toEqual(unannounced);
  write(".changeset/x.md", '---\n"@aeon/a": patch\n---\nMended.');
  expect(findings()).toEqual([]);

  rmSync(join(folder, ".changeset/x.md"));
  setVersion("0.1.1");
  expect(findings()).toEqual([]);
  commit();
  expect(findings()).toEqual([]);
  write("packages/a/src/a.ts", "2");
  commit();
  expect(findings()).toEqual(unannounced);
});
