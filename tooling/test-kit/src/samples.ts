import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { vi } from "vitest";
import { repositoryRoot } from "./files.ts";

/**
 * Runs the `ts` blocks of a Markdown page as one program, and gives what it logged.
 * Point its clients at test servers through `env`.
 * @param page - From the top of the repository.
 */
export async function runSamples(page: string, env: Record<string, string> = {}): Promise<string> {
  const markdown = readFileSync(join(repositoryRoot, page), "utf8");
  const blocks = Array.from(markdown.matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code);
  if (blocks.length === 0) throw new Error(`${page} has no ts block.`);
  // Kept after the run, so that the type checker sees the samples too.
  const folder = join(repositoryRoot, "examples/.samples");
  const program = join(folder, `${page.replace(/\W/g, "-")}.ts`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(program, `${blocks.join("\n")}\nexport {};\n`);

  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const lines: string[] = [];
  const log = vi
    .spyOn(console, "log")
    .mockImplementation((...values) => lines.push(format(...values)));
  try {
    await import(program);
  } finally {
    log.mockRestore();
  }
  return lines.join("\n");
}
