import { type Reflection, ReflectionKind, type SomeType } from "typedoc";

/** Everything whose type a page shows. */
export const TYPED =
  ReflectionKind.TypeAlias |
  ReflectionKind.VariableOrProperty |
  ReflectionKind.Parameter |
  ReflectionKind.CallSignature;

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

/** Whether it depends on a type argument, so that the compiler cannot write it out either. */
export function isGeneric(reflection: Reflection | undefined): boolean {
  if (!reflection) return false;
  const takesTypes = reflection.isDeclaration() || reflection.isSignature();
  return Boolean(takesTypes && reflection.typeParameters?.length) || isGeneric(reflection.parent);
}

/** Whether it has an object of data written out, which may be a schema's type that has a page. */
export function isInlined(type: SomeType | undefined): boolean {
  switch (type?.type) {
    case "reflection":
      return type.declaration.children?.every(({ signatures }) => !signatures) ?? false;
    case "array":
      return isInlined(type.elementType);
    case "union":
      return type.types.some(isInlined);
    default:
      return type?.type === "reference" && Boolean(type.typeArguments?.some(isInlined));
  }
}
