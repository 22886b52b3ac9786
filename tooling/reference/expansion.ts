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
import { fieldsOf, summaryOf } from "./public-types.ts";

/** The types that have a page of their own. */
export type Pages = Map<ts.Type, ts.Symbol>;

const isAbsent = (type: ts.Type): boolean => Boolean(type.flags & ts.TypeFlags.Undefined);

/** Writes out the types beneath one page. */
export class Expansion {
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
    // A schema's type arguments would fill the page.
    if (type.getSymbol()?.name.startsWith("Zod")) return new IntrinsicType("ZodType");
    if (type.isUnion()) return this.union(context, type.types);
    if (checker.isArrayLikeType(type) && type.flags & ts.TypeFlags.Object) {
      const items = checker.getTypeArguments(type as ts.TypeReference);
      const shown = items.map((item) => this.mention(context, item));
      if (checker.isTupleType(type) || !shown[0]) return new TupleType(shown);
      const list = new ArrayType(shown[0]);
      return type.symbol.name === "ReadonlyArray" ? new TypeOperatorType(list, "readonly") : list;
    }
    if (type.isIntersection() && type.types.some(({ flags }) => flags & ts.TypeFlags.String))
      return new IntrinsicType("string");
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
      const text = summaryOf(context.checker, symbol);
      if (text) field.comment ??= new Comment([{ kind: "text", text }]);
      field.type = this.mention(context.withScope(field), context.checker.getTypeOfSymbol(symbol));
    }
  }
}
