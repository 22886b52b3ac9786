// TypeDoc shows a type as it is written, which for most of ours is `z.input<typeof schema>`.
// This puts what the compiler makes of it in its place, with the comments of the schema's fields.
import { type Context, type DeclarationReflection, type Reflection, ReflectionKind } from "typedoc";
import ts from "typescript";
import { Expansion, type Pages } from "./expansion.ts";
import { isGeneric, isInlined, isOpaque, TYPED } from "./opaque.ts";
import { fieldsOf } from "./public-types.ts";

/** TypeDoc enters one scope at a time. */
export const within = (context: Context, scope: Reflection): Context =>
  scope.parent ? within(context, scope.parent).withScope(scope) : context;

/** What the compiler makes of an alias, a field or a parameter, or of what a signature gives. */
function typeOf(context: Context, reflection: Reflection): ts.Type | undefined {
  const { checker } = context;
  if (reflection.isSignature()) {
    const index = reflection.parent.signatures?.indexOf(reflection) ?? 0;
    return typeOf(context, reflection.parent)
      ?.getNonNullableType()
      .getCallSignatures()
      [index]?.getReturnType();
  }
  const symbol = context.getSymbolFromReflection(reflection);
  const isType =
    reflection.kindOf(ReflectionKind.SomeType | ReflectionKind.Class) &&
    !reflection.kindOf(ReflectionKind.TypeLiteral);
  return (
    symbol && (isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol))
  );
}

function findPages(context: Context): Pages {
  const pages: Pages = new Map();
  const kinds = ReflectionKind.TypeAlias | ReflectionKind.Interface | ReflectionKind.Class;
  for (const page of context.project.getReflectionsByKind(kinds)) {
    const [symbol, type] = [context.getSymbolFromReflection(page), typeOf(context, page)];
    if (!symbol || !type || isGeneric(page) || pages.has(type)) continue;
    if (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.UnionOrIntersection))
      pages.set(type, symbol);
  }
  return pages;
}

/** Writes out those parts of a generic intersection that do not depend on its arguments. */
function showFixedParts(
  context: Context,
  alias: DeclarationReflection,
  expansion: Expansion,
): void {
  const node = context
    .getSymbolFromReflection(alias)
    ?.declarations?.find(ts.isTypeAliasDeclaration)?.type;
  if (!node || !ts.isIntersectionTypeNode(node) || alias.type?.type !== "intersection") return;
  for (const [index, part] of node.types.entries()) {
    const type = context.checker.getTypeFromTypeNode(part);
    const isFixed = !alias.typeParameters?.some(({ name }) =>
      part.getText().split(/\W/).includes(name),
    );
    if (isFixed && isOpaque(alias.type.types[index]))
      alias.type.types[index] = expansion.mention(within(context, alias), type);
  }
}

/** Replaces each opaque type of an alias, a variable, a field, a parameter or a result. */
export function showFields(context: Context): void {
  const { checker, project } = context;
  const expansion = new Expansion(findPages(context));
  for (const reflection of project.getReflectionsByKind(TYPED)) {
    if (!(reflection.isDeclaration() || reflection.isParameter() || reflection.isSignature()))
      continue;
    // It may have gone with the type that held it.
    if (!project.getReflectionById(reflection.id)) continue;
    const isAlias = reflection.isDeclaration() && reflection.kindOf(ReflectionKind.TypeAlias);
    if (isGeneric(reflection)) {
      if (isAlias) showFixedParts(context, reflection, expansion);
      continue;
    }
    const isUnclear = isAlias
      ? reflection.type?.type === "intersection"
      : isInlined(reflection.type);
    const type = (isUnclear || isOpaque(reflection.type)) && typeOf(context, reflection);
    if (!type) continue;

    project.removeTypeReflections(reflection.type);
    const scoped = within(context, reflection);
    if (!isAlias) reflection.type = expansion.mention(scoped, type);
    else if (fieldsOf(checker, type).length === 0) reflection.type = expansion.spell(scoped, type);
    else {
      delete reflection.type;
      expansion.addFields(scoped, [type]);
    }
  }
}
