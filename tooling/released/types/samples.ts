import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import type { Build } from "../build.ts";
import { git } from "../shell.ts";
import { createProgram, declarationsOf } from "./program.ts";

const tracked = (release: Build, ...patterns: string[]): string[] =>
  git(release, "ls-files", "--", ...patterns)
    .split("\n")
    .filter(Boolean);

/** Writes the `ts` blocks of each page as one program, as the tests of the docs do. */
function writeSamples(release: Build, folder: string): string[] {
  return tracked(release, "*.md").flatMap((page) => {
    const blocks = readFileSync(join(release, page), "utf8").match(/(?<=^```ts\n).*?(?=^```)/gms);
    if (!blocks) return [];
    const file = join(folder, `${page.replace(/\W/g, "-")}.ts`);
    writeFileSync(file, `${blocks.join("\n")}\nexport {};\n`);
    return [file];
  });
}

/** Compiles a release's samples and examples against today's declarations. */
export function checkSamples(release: Build, today: Build): string[] {
  const folder = join(release, "examples/.samples");
  mkdirSync(folder, { recursive: true });
  const examples = tracked(release, "examples/*.ts", ":!*.test.ts").map((file) =>
    join(release, file),
  );
  const files = [...writeSamples(release, folder), ...examples];
  console.log(`  ${files.length} programs`);

  const declarations = declarationsOf(today);
  const program = createProgram(files, (name) =>
    name.startsWith("@aeon/") ? (declarations.get(name) ?? join(today, "missing.d.ts")) : undefined,
  );
  return files.flatMap((path) => {
    const file = program.getSourceFile(path);
    return program.getSemanticDiagnostics(file).map(({ start = 0, messageText }) => {
      const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
      return `${relative(release, path)}:${line}: ${ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 400)}`;
    });
  });
}
