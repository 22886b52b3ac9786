// What the comparison needs to know of a type.
import ts from "typescript";

const { TypeFlags } = ts;

export const membersOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : type.flags & TypeFlags.Never ? [] : [type];

export const isUnit = ({ flags }: ts.Type): boolean => Boolean(flags & TypeFlags.Literal);

export const isAnything = ({ flags }: ts.Type): boolean =>
  Boolean(flags & (TypeFlags.Any | TypeFlags.Unknown));

/** Whether it cannot be worked out before its type arguments are known. */
export const isDeferred = (type: ts.Type): boolean =>
  type.isIntersection()
    ? type.types.some(isDeferred)
    : Boolean(type.flags & TypeFlags.InstantiableNonPrimitive);

/** What a parameter that a named type has gained stands for, in programs that give no argument. */
export function defaultOf(type: ts.Type): ts.Type | undefined {
  const owner = type.isTypeParameter() ? type.symbol.declarations?.[0]?.parent : undefined;
  const isNamed = owner && (ts.isInterfaceDeclaration(owner) || ts.isTypeAliasDeclaration(owner));
  return isNamed ? type.getDefault() : undefined;
}

export const isObject = (type: ts.Type): boolean =>
  type.isIntersection() ? type.types.every(isObject) : Boolean(type.flags & TypeFlags.Object);

export const isOptional = ({ flags }: ts.Symbol): boolean =>
  Boolean(flags & ts.SymbolFlags.Optional);

/** Whether TypeScript or a dependency declares it. */
export const isForeign = (symbol: ts.Symbol | undefined): boolean =>
  Boolean(symbol?.declarations?.[0]?.getSourceFile().fileName.includes("/node_modules/"));

/** Whether it is a named type of TypeScript or a dependency, such as `Promise<T>` or `URL`. */
export const isForeignNamed = ({ symbol }: ts.Type): boolean =>
  isForeign(symbol) && Boolean(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface));

/** Users make an instance with the class, so it has whatever members the class has by then. */
export const isInstance = (type: ts.Type): boolean =>
  Boolean(type.symbol?.flags & ts.SymbolFlags.Class) && type.getConstructSignatures().length === 0;

export function publicMembers(type: ts.Type): Map<string, ts.Symbol> {
  const isPublic = ({ name, valueDeclaration }: ts.Symbol): boolean =>
    !/^(#|__#|prototype$)/.test(name) &&
    !(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private);
  const members = type.getProperties().filter(isPublic);
  return new Map(members.map((one) => [one.name.replace(/^__@(\w+)@\d+$/, "[$1]"), one]));
}

/** A signature's parameter at a position, with a rest parameter spread out. */
export function parameterAt(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  at: number,
): { type: ts.Type; required: boolean } | undefined {
  const { parameters } = signature;
  const declaration = parameters[Math.min(at, parameters.length - 1)]?.valueDeclaration;
  if (!declaration || !ts.isParameter(declaration)) return undefined;
  const isRest = Boolean(declaration.dotDotDotToken);
  if (at >= parameters.length && !isRest) return undefined;
  const required = !isRest && !checker.isOptionalParameter(declaration);
  return { type: signature.getTypeParameterAtPosition(at), required };
}
