// TypeDoc shows a type as it is written, which for most of ours is `z.input<typeof schema>`.
// This puts what the compiler makes of it in its place, with the comments of the schema's fields.
import {
  ArrayType,
  type Context,
  DeclarationReflection,
  IntrinsicType,
  type Reflection,
  ReflectionFlag,
  ReflectionKind,
  ReflectionType,
  type SomeType,
  TupleType,
  TypeOperatorType,
  UnionType,
} from "typedoc";
import ts from "typescript";
import { fieldsOf } from "./public-types.ts";

/** The types that have a page of their own. */
type Pages = Map<ts.Type, ts.Symbol>;

const isAbsent = (type: ts.Type): boolean => Boolean(type.flags & ts.TypeFlags.Undefined);

/** Whether a type is shown as a computation, or by the name of something that has no page. */
export function isOpaque(type: SomeType | undefined): boolean {
  switch (type?.type) {
    case "query":
    case "indexedAccess":
    case "mapped":
    case "conditional":
      return true;
    case "typeOperator":
      return type.operator === "keyof" || isOpaque(type.target);
    case "array":
      return isOpaque(type.elementType);
    case "union":
    case "intersection":
      return type.types.some(isOpaque);
    case "reference": {
      if (type.refersToTypeParameter) return false;
      const isUnlisted = type.package?.startsWith("@aeon/") && !type.reflection;
      const computes = /^(z\.)?(input|output|infer|Pick|Omit|Extract|Exclude|ReturnType)$/;
      return isUnlisted || computes.test(type.name) || Boolean(type.typeArguments?.some(isOpaque));
    }
    default:
      return false;
  }
}

/** Writes out the types beneath one page. */
class Expansion {
  /** The types being written out, so that one which contains itself ends. */
  private readonly open = new Set<ts.Type>();

  constructor(private readonly pages: Pages) {}

  /** A link where the type has a page, and else what it is made of. */
  mention(context: Context, type: ts.Type): SomeType {
    const page = this.pages.get(type);
    if (page) return context.createSymbolReference(page, context);
    if (this.open.has(type)) return new IntrinsicType("object");
    this.open.add(type);
    const shown = this.spell(context, type);
    this.open.delete(type);
    return shown;
  }

  spell(context: Context, type: ts.Type): SomeType {
    const { checker } = context;
    if (type.isUnion()) return this.union(context, type.types);
    if (checker.isArrayLikeType(type) && type.flags & ts.TypeFlags.Object) {
      const items = checker.getTypeArguments(type as ts.TypeReference);
      const shown = items.map((item) => this.mention(context, item));
      if (checker.isTupleType(type) || !shown[0]) return new TupleType(shown);
      const list = new ArrayType(shown[0]);
      return type.symbol.name === "ReadonlyArray" ? new TypeOperatorType(list, "readonly") : list;
    }
    if (fieldsOf(checker, type).length === 0) return context.converter.convertType(context, type);
    const literal = new DeclarationReflection("__type", ReflectionKind.TypeLiteral, context.scope);
    context.registerReflection(literal, undefined);
    this.addFields(context.withScope(literal), type);
    return new ReflectionType(literal);
  }

  /** The compiler flattens unions. This finds the named ones in them again, largest first. */
  private union(context: Context, members: readonly ts.Type[]): SomeType {
    const rest = new Set(members.filter((member) => !isAbsent(member)));
    const named = [...this.pages.keys(), context.checker.getBooleanType()]
      .filter((type) => type.isUnion())
      .filter((type) => this.pages.get(type)?.name !== context.scope.name)
      .sort((a, b) => b.types.length - a.types.length);
    const shown: SomeType[] = [];
    for (const type of named) {
      const page = this.pages.get(type);
      const isPlain = type.types.every(
        ({ flags }) => flags & (ts.TypeFlags.String | ts.TypeFlags.Number),
      );
      if (isPlain || !type.types.every((member) => rest.has(member))) continue;
      for (const member of type.types) rest.delete(member);
      shown.push(
        page ? context.createSymbolReference(page, context) : new IntrinsicType("boolean"),
      );
    }
    const last = (type: ts.Type): number => Number(Boolean(type.flags & ts.TypeFlags.Null));
    for (const member of [...rest].sort((a, b) => last(a) - last(b))) {
      shown.push(this.mention(context, member));
    }
    return shown.length > 1 ? new UnionType(shown) : (shown[0] ?? new IntrinsicType("undefined"));
  }

  addFields(context: Context, type: ts.Type): void {
    for (const symbol of fieldsOf(context.checker, type)) {
      const field = new DeclarationReflection(symbol.name, ReflectionKind.Property, context.scope);
      context.registerReflection(field, undefined);
      context.addChild(field);
      field.setFlag(ReflectionFlag.Optional, Boolean(symbol.flags & ts.SymbolFlags.Optional));
      const [declaration] = symbol.declarations ?? [];
      field.comment = declaration && context.getNodeComment(declaration, false);
      field.type = this.mention(context.withScope(field), context.checker.getTypeOfSymbol(symbol));
    }
  }
}

/** Whether it depends on a type argument, so that the compiler cannot write it out either. */
export function isGeneric(reflection: Reflection | undefined): boolean {
  if (!reflection) return false;
  const takesTypes = reflection.isDeclaration() || reflection.isSignature();
  return Boolean(takesTypes && reflection.typeParameters?.length) || isGeneric(reflection.parent);
}

/** TypeDoc enters one scope at a time. */
const within = (context: Context, scope: Reflection): Context =>
  scope.parent ? within(context, scope.parent).withScope(scope) : context;

/** Replaces each opaque type of an alias, a property or a parameter. */
export function showFields(context: Context): void {
  const { checker, project } = context;
  const pages: Pages = new Map();
  for (const page of project.getReflectionsByKind(
    ReflectionKind.TypeAlias | ReflectionKind.Interface | ReflectionKind.Class,
  )) {
    const symbol = context.getSymbolFromReflection(page);
    const type = symbol && !isGeneric(page) && checker.getDeclaredTypeOfSymbol(symbol);
    const isOwn = type && type.flags & (ts.TypeFlags.Object | ts.TypeFlags.UnionOrIntersection);
    if (isOwn && !pages.has(type)) pages.set(type, symbol);
  }

  const expansion = new Expansion(pages);
  const kinds = ReflectionKind.TypeAlias | ReflectionKind.Property | ReflectionKind.Parameter;
  for (const reflection of project.getReflectionsByKind(kinds)) {
    if (!(reflection.isDeclaration() || reflection.isParameter()) || isGeneric(reflection))
      continue;
    const symbol = context.getSymbolFromReflection(reflection);
    const isAlias = reflection.kindOf(ReflectionKind.TypeAlias);
    const isMerged = isAlias && reflection.type?.type === "intersection";
    if (!symbol || !(isMerged || isOpaque(reflection.type))) continue;

    project.removeTypeReflections(reflection.type);
    const scoped = within(context, reflection);
    const type = isAlias
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : checker.getTypeOfSymbol(symbol);
    if (!isAlias) reflection.type = expansion.mention(scoped, type);
    else if (fieldsOf(checker, type).length === 0) reflection.type = expansion.spell(scoped, type);
    else {
      delete reflection.type;
      expansion.addFields(scoped, type);
    }
  }
}
