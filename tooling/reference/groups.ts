import { readFileSync } from "node:fs";
import { Comment, CommentTag, type Context, type DeclarationReflection } from "typedoc";
import ts from "typescript";

/** The task of each room, for an entry that names no groups. The factory stands outside them. */
const CONNECT = "Make a client";
const ROOMS: Record<string, string> = {
  request: "Write a request",
  check: "Check a request",
  calls: "Call the service",
  reply: "Read a reply",
  facts: "Look up facts",
};

/** A heading in an entry, such as `// # Write a request`. It holds until the next. */
const HEADING = /^\/\/ # (.+)$/gm;

/** The heading above the statement that exports a name. */
function headingOf(
  checker: ts.TypeChecker,
  entry: ts.SourceFile,
  name: string,
): string | undefined {
  const exports = entry.statements.filter(ts.isExportDeclaration);
  const names = ({ exportClause }: ts.ExportDeclaration): boolean =>
    exportClause !== undefined &&
    ts.isNamedExports(exportClause) &&
    exportClause.elements.some((element) => element.name.text === name);
  const covers = ({ exportClause, moduleSpecifier: from }: ts.ExportDeclaration): boolean => {
    const module = !exportClause && from && checker.getSymbolAtLocation(from);
    return Boolean(module && checker.tryGetMemberInModuleExports(name, module));
  };
  const statement = exports.find(names) ?? exports.find(covers);
  return [...entry.text.slice(0, statement?.getStart() ?? 0).matchAll(HEADING)].at(-1)?.[1];
}

/** Puts each export of an entry in the group of its task, unless it has a `@group` of its own. */
export function groupByTask(
  context: Context,
  module: DeclarationReflection,
  entry: ts.SourceFile,
): void {
  const isMain = entry.fileName.endsWith("/src/index.ts");
  for (const child of module.children ?? []) {
    const comments = [child, ...(child.signatures ?? [])].map(({ comment }) => comment);
    if (comments.some((comment) => comment?.getTag("@group"))) continue;
    const target = child.isReference() ? child.tryGetTargetReflectionDeep() : child;
    const symbol = target && context.getSymbolFromReflection(target);
    const home = symbol?.declarations?.[0]?.getSourceFile().fileName ?? "";
    const room = ROOMS[/\/src\/([a-z]+)/.exec(home)?.[1] ?? ""] ?? CONNECT;
    const text = headingOf(context.checker, entry, child.name) ?? (isMain ? room : undefined);
    if (!text) continue;
    const holder = child.signatures?.[0] ?? child;
    holder.comment ??= new Comment();
    holder.comment.blockTags.push(new CommentTag("@group", [{ kind: "text", text }]));
  }
}

/** The titles of an entry's groups, in the order in which its page shows them. */
export function groupOrder(entry: string): string[] {
  const headings = Array.from(
    readFileSync(entry, "utf8").matchAll(HEADING),
    ([, title = ""]) => title,
  );
  return headings.length > 0 ? headings : [CONNECT, ...Object.values(ROOMS)];
}
