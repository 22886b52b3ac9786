import { type Context, ReflectionKind } from "typedoc";
import ts from "typescript";
import { within } from "./fields.ts";

/** Shows generic functions as they are written. TypeDoc would spell out the names in their types. */
export function keepWrittenSignatures(context: Context): void {
  for (const reflection of context.project.getReflectionsByKind(ReflectionKind.Function)) {
    const [signature, ...overloads] = (reflection.isDeclaration() && reflection.signatures) || [];
    const node = context.getSymbolFromReflection(reflection)?.valueDeclaration;
    if (!signature || overloads.length > 0 || !node || !ts.isFunctionDeclaration(node)) continue;
    const written = (type: ts.TypeNode | undefined) =>
      type && context.converter.convertType(within(context, signature), type);

    for (const [index, parameter] of signature.typeParameters?.entries() ?? []) {
      for (const old of [parameter.type, parameter.default])
        context.project.removeTypeReflections(old);
      parameter.type = written(node.typeParameters?.[index]?.constraint);
      parameter.default = written(node.typeParameters?.[index]?.default);
    }
    for (const [index, parameter] of signature.parameters?.entries() ?? []) {
      const type = node.typeParameters && node.parameters[index]?.type;
      if (!type) continue;
      context.project.removeTypeReflections(parameter.type);
      parameter.type = written(type);
    }
  }
}
