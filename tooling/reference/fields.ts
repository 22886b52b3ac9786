// TypeDoc shows a type as it is written, which for most of ours is `z.input<typeof schema>`.
// This puts what the compiler makes of it in its place, with the comments of the schema's fields.
import { type Context, type Reflection, ReflectionKind } from "typedoc";
import ts from "typescript";
import { Expansion, type Pages } from "./expansion.ts";
import { isGeneric, isOpaque, TYPED } from "./opaque.ts";
import { fieldsOf } from "./public-types.ts";

/** TypeDoc enters one scope at a time. */
const within = (context: Context, scope: Reflection): Context =>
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

/** Replaces each opaque type of an alias, a variable, a field, a parameter or a result. */
export function showFields(context: Context): void {
  const { checker, project } = context;
  const expansion = new Expansion(findPages(context));
  for (const reflection of project.getReflectionsByKind(TYPED)) {
    if (!(reflection.isDeclaration() || reflection.isParameter() || reflection.isSignature()))
      continue;
    const isAlias = reflection.kindOf(ReflectionKind.TypeAlias);
    const isMerged = isAlias && reflection.type?.type === "intersection";
    if (!(isMerged || isOpaque(reflection.type)) || !project.getReflectionById(reflection.id))
      continue;
    const type = typeOf(context, reflection);
    // A generic alias is written out where its fields do not depend on its arguments.
    const hasFields = (one: ts.Type): boolean => fieldsOf(checker, one).length > 0;
    const isFixed = isAlias && type?.isUnion() && type.types.every(hasFields);
    if (!type || (isGeneric(reflection) && !isFixed)) continue;

    project.removeTypeReflections(reflection.type);
    const scoped = within(context, reflection);
    if (!isAlias) reflection.type = expansion.mention(scoped, type);
    else if (!hasFields(type)) reflection.type = expansion.spell(scoped, type);
    else {
      delete reflection.type;
      expansion.addFields(scoped, type);
    }
  }
}
