import ts from "typescript";
import { parameterAt } from "./kinds.ts";
import { fewest, type Pair, reverse, under, type Walk } from "./walk.ts";

type Generic = ts.Declaration | undefined;

const typeParametersOf = (generic: Generic): readonly ts.TypeParameterDeclaration[] =>
  generic
    ? ts.getEffectiveTypeParameterDeclarations(generic as ts.DeclarationWithTypeParameters)
    : [];

export function lostOfTypeParameters(walk: Walk, before: Generic, after: Generic): string[] {
  const { checker } = walk;
  const [olds, nows] = [typeParametersOf(before), typeParametersOf(after)];
  if (nows.length < olds.length) return [" takes fewer type arguments"];
  // Those of a function that had none are inferred.
  if (olds.length === 0 && ts.isFunctionLike(after)) return [];
  const bound = ({ constraint }: ts.TypeParameterDeclaration): ts.Type =>
    constraint ? checker.getTypeFromTypeNode(constraint) : checker.getUnknownType();
  return nows.flatMap((now, at) => {
    const old = olds[at];
    if (!now.default && (!old || old.default)) return [` now requires type argument ${at + 1}`];
    if (!old) return [];
    // A bound is read as it is declared. One such as `keyof C & string` is left to the samples.
    const was = bound(old);
    if (was.isIntersection() && was.types.some(({ flags }) => flags & ts.TypeFlags.Index))
      return [];
    return under(`<${at + 1}>`, walk.compare(was, bound(now), "give"));
  });
}

/** Users call a function that they get, and are called through one that they give. */
function lostOfSignature(walk: Walk, { old, now, flow }: Pair<ts.Signature>): string[] {
  const length = Math.max(old.parameters.length, now.parameters.length);
  const parameters = Array.from({ length }, (_, at) => {
    const [before, after] = [old, now].map((one) => parameterAt(walk.checker, one, at));
    if (flow === "get" && after?.required && !before?.required) return [" is now required"];
    if (!before) return [];
    return after ? walk.compare(before.type, after.type, reverse(flow)) : [" is gone"];
  });
  return [
    ...lostOfTypeParameters(walk, old.declaration, now.declaration),
    ...parameters.flatMap((losses, at) => under(`(argument${at + 1})`, losses)),
    ...under("()", walk.compare(old.getReturnType(), now.getReturnType(), flow)),
  ];
}

export const lostOfOverloads = (
  walk: Walk,
  { old: olds, now: nows, flow }: Pair<readonly ts.Signature[]>,
): string[] =>
  olds.flatMap(
    (old) =>
      fewest(nows, (now) => lostOfSignature(walk, { old, now, flow })) ?? [
        " can no longer be called",
      ],
  );
