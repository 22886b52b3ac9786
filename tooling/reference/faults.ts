import { type ProjectReflection, type Reflection, ReflectionKind } from "typedoc";
import { isGeneric, isOpaque } from "./fields.ts";

function hidesFields(reflection: Reflection): boolean {
  if (!(reflection.isDeclaration() || reflection.isParameter() || reflection.isSignature()))
    return false;
  return !isGeneric(reflection) && isOpaque(reflection.type);
}

/** What makes the reference unfit to publish. */
export function findFaults(project: ProjectReflection): string[] {
  const kinds =
    ReflectionKind.TypeAlias |
    ReflectionKind.VariableOrProperty |
    ReflectionKind.Parameter |
    ReflectionKind.CallSignature;
  return project
    .getReflectionsByKind(kinds)
    .filter(hidesFields)
    .map(
      (one) => `${one.getFriendlyFullName()} hides its fields behind ${"type" in one && one.type}.`,
    );
}
