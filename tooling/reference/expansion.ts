import {
  ArrayType,
  Comment,
  type Context,
  DeclarationReflection,
  IntrinsicType,
  ReflectionFlag,
  ReflectionKind,
  ReflectionType,
  type SomeType,
  TupleType,
  TypeOperatorType,
  UnionType,
} from "typedoc";
import ts from "typescript";
import { fieldsOf, isOurs, summaryOf } from "./public-types.ts";

/** The types that have a page of their own. */
export type Pages = Map<ts.Type, ts.Symbol>;

/** More alternatives than this are shown as one object. WebGeocalc's requests have thousands. */
const MOST_ALTERNATIVES = 8;

const { Null, Undefined } = ts.TypeFlags;
const PLAIN = ts.TypeFlags.String | ts.TypeFlags.Number;
const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

/** Writes out types as TypeDoc's own. */
export class Expansion {
  /** The types being written out, so that one which contains itself ends. */
  private readonly open = new Set<ts.Type>();
  /** Largest first. */
  private readonly namedUnions: ts.UnionType[];

  constructor(private readonly pages: Pages) {
    this.namedUnions = [...pages.keys()]
      .filter((type) => type.isUnion())
      .filter(({ types }) => !types.every(({ flags }) => flags & PLAIN))
      .sort((a, b) => b.types.length - a.types.length);
  }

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
    const symbol = type.getSymbol();
    // A schema's type arguments would fill the page.
    if (symbol?.name.startsWith("Zod")) return new IntrinsicType("ZodType");
    if (type.isUnion()) return this.union(context, type.types);
    if (type.isIntersection() && type.types.some(({ flags }) => flags & ts.TypeFlags.String)) {
      return new IntrinsicType("string");
    }
    const { target } = type as Partial<ts.TypeReference>;
    const count = target?.typeParameters?.length ?? 0;
    const typeArguments = (): SomeType[] =>
      checker
        .getTypeArguments(type as ts.TypeReference)
        .slice(0, count)
        .map((item) => this.mention(context, item));
    if (checker.isTupleType(type)) return new TupleType(typeArguments());
    if (checker.isArrayType(type)) {
      const list = new ArrayType(typeArguments()[0] ?? new IntrinsicType("unknown"));
      return symbol?.name === "ReadonlyArray" ? new TypeOperatorType(list, "readonly") : list;
    }
    if (
      symbol &&
      count > 0 &&
      (context.getReflectionFromSymbol(symbol) || !symbol.declarations?.every(isOurs))
    ) {
      const reference = context.createSymbolReference(symbol, context);
      reference.typeArguments = typeArguments().slice(
        0,
        symbol.name.includes("Iterable") ? 1 : count,
      );
      return reference;
    }
    const hasFields = fieldsOf(checker, type).length > 0;
    return hasFields ? this.object(context, [type]) : context.converter.convertType(context, type);
  }

  /** The compiler flattens unions. This finds the named ones in them again. */
  private union(context: Context, members: readonly ts.Type[]): SomeType {
    const { checker, scope } = context;
    const rest = new Set(members.filter(({ flags }) => !(flags & Undefined)));
    const shown: SomeType[] = [];
    for (const type of [...this.namedUnions, checker.getBooleanType() as ts.UnionType]) {
      const page = this.pages.get(type);
      const isItself = page && page === context.getSymbolFromReflection(scope);
      if (isItself || !type.types.every((member) => rest.has(member))) continue;
      for (const member of type.types) rest.delete(member);
      shown.push(
        page ? context.createSymbolReference(page, context) : new IntrinsicType("boolean"),
      );
    }
    const objects = [...rest].filter(
      (type) => !this.pages.has(type) && fieldsOf(checker, type).length > 0,
    );
    if (objects.length > MOST_ALTERNATIVES) {
      for (const member of objects) rest.delete(member);
      shown.push(this.object(context, objects));
    }
    for (const member of [...rest].sort((a, b) => (a.flags & Null) - (b.flags & Null))) {
      shown.push(this.mention(context, member));
    }
    return shown.length > 1 ? new UnionType(shown) : (shown[0] ?? new IntrinsicType("undefined"));
  }

  private object(context: Context, alternatives: readonly ts.Type[]): SomeType {
    const literal = new DeclarationReflection("__type", ReflectionKind.TypeLiteral, context.scope);
    context.registerReflection(literal, undefined);
    this.addFields(context.withScope(literal), alternatives);
    return new ReflectionType(literal);
  }

  /** Lists each field once. It is optional unless every alternative needs it. */
  addFields(context: Context, alternatives: readonly ts.Type[]): void {
    const { checker } = context;
    const byName = new Map<string, ts.Symbol[]>();
    for (const symbol of alternatives.flatMap((type) => fieldsOf(checker, type))) {
      if (!byName.get(symbol.name)?.push(symbol)) byName.set(symbol.name, [symbol]);
    }
    for (const [name, symbols] of byName) {
      const field = new DeclarationReflection(name, ReflectionKind.Property, context.scope);
      context.registerReflection(field, undefined);
      context.addChild(field);
      const needed = symbols.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
      field.setFlag(ReflectionFlag.Optional, needed.length < alternatives.length);
      field.comment = commentOf(context, symbols);
      const types = symbols.flatMap((symbol) => membersOf(checker.getTypeOfSymbol(symbol)));
      field.type = this.union(context.withScope(field), types);
    }
  }
}

function commentOf(context: Context, symbols: readonly ts.Symbol[]): Comment | undefined {
  for (const symbol of symbols) {
    for (const declaration of symbol.declarations ?? []) {
      const comment = context.getNodeComment(declaration, false);
      if (comment) return comment;
    }
    const text = summaryOf(context.checker, symbol);
    if (text) return new Comment([{ kind: "text", text }]);
  }
  return undefined;
}
