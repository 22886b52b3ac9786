import { existsSync } from "node:fs";
import { join } from "node:path";
import { read, root, sourcesOf } from "./packages.ts";

/** A program that the reference shows. */
export interface Example {
  /** Its file and line. */
  place: string;
  code: string;
  /** False under a fence of `ts no-run`, which is only type-checked. */
  runs: boolean;
}

const FENCED = /^```(?:ts|typescript)( no-run)?\n(.*?)^```/gms;
const lineAt = (text: string, index: number): number => text.slice(0, index).split("\n").length;

/** The `ts` blocks of a page. Each is a program of its own. */
export const examplesInPage = (path: string, text: string): Example[] =>
  Array.from(text.matchAll(FENCED), ({ 1: noRun, 2: code = "", index }) => ({
    place: `${path}:${lineAt(text, index)}`,
    code,
    runs: !noRun,
  }));

/** The programs under `@example` tags. A tag without a fence is all code, as editors take it. */
export function examplesInSource(path: string, text: string): Example[] {
  const tags = text.matchAll(/^ *\/?\*[^\n]*?@example\b(.*?)(?=^ *\* @\w|\*\/)/dgms);
  return Array.from(tags).flatMap(({ 1: tagged = "", indices }) => {
    const line = lineAt(text, indices?.[1]?.[0] ?? 0);
    const body = tagged.replace(/^ *\* ?/gm, "");
    if (!body.includes("```")) return [{ place: `${path}:${line}`, code: body, runs: true }];
    return examplesInPage(path, "\n".repeat(line - 1) + body);
  });
}

/** Every example of a package: those of its README, and those of its doc comments. */
export function examplesOf(id: string): Example[] {
  const readme = `packages/${id}/README.md`;
  return [
    ...(existsSync(join(root, readme)) ? examplesInPage(readme, read(readme)) : []),
    ...sourcesOf(id).flatMap((path) => examplesInSource(path, read(path))),
  ];
}
