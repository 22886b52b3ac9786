import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  type Context,
  type DeclarationReflection,
  DocumentReflection,
  MinimalSourceFile,
  normalizePath,
} from "typedoc";
import { read, root } from "./packages.ts";

function parse(context: Context, markdown: string, path: string) {
  const file = new MinimalSourceFile(markdown, normalizePath(join(root, path)));
  return context.converter.parseRawComment(file, context.project.files).content;
}

/**
 * Opens a package's page with its README. A README can only name the pages of the manual, which its
 * tarball lacks. Here those names become links.
 */
export function addReadme(context: Context, module: DeclarationReflection, id: string): void {
  const path = `packages/${id}/README.md`;
  if (!existsSync(join(root, path))) return;
  const markdown = read(path)
    .replace(/^# .*\n/, "")
    .replace(/(?<!\[)`(docs\/[\w/-]+\.md)`/g, (_, page: string) => {
      const title = /^# (.*)/.exec(read(page))?.[1] ?? page;
      return `[${title}](../../${page})`;
    });
  module.readme = parse(context, markdown, path);
  delete module.comment;
}

/** Adds pages of Markdown to a package, under the heading "Instruments". */
export function addInstruments(
  context: Context,
  module: DeclarationReflection,
  pages: [string, string][],
): void {
  for (const [name, markdown] of pages) {
    const content = parse(context, markdown, `${name}.md`);
    const page = new DocumentReflection(name, module, content, { group: "Instruments" });
    context.registerReflection(page, undefined);
    module.addChild(page);
  }
}

/** TypeDoc leaves code out of a heading's anchor. As plain text it counts, as it does on GitHub. */
export function keepAnchors({ content }: DocumentReflection): void {
  let line = "";
  for (const [index, { kind, text }] of content.entries()) {
    if (kind === "code" && /^#+ /.test(line))
      content[index] = { kind: "text", text: text.replaceAll("`", "") };
    line = (line + text).split("\n").at(-1) ?? "";
  }
}
