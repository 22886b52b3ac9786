import type ts from "typescript";
import { isObject, isUnit, membersOf } from "./kinds.ts";
import { fewest, type Pair, type Walk } from "./walk.ts";

const text = ({ checker }: Walk, type: ts.Type): string => checker.typeToString(type).slice(0, 80);

/** The variants that bear the same tags, such as `type: "ICRS"`, or else all. */
function likeliest({ checker }: Walk, old: ts.Type, variants: ts.Type[]): ts.Type[] {
  const typeOf = (member: ts.Symbol | undefined) => member && checker.getTypeOfSymbol(member);
  const tags = old.getProperties().filter((member) => typeOf(member)?.isStringLiteral());
  const alike = variants.filter((one) =>
    tags.every((tag) => typeOf(one.getProperty(tag.name)) === typeOf(tag)),
  );
  return alike.length > 0 ? alike : variants;
}

/** Whether one released member of a union still has its place. */
function lostOfMember(walk: Walk, { old, now, flow }: Pair): string[] {
  const loss = (): string[] => [
    ` ${flow === "give" ? "no longer takes" : "is no longer"} ${text(walk, old)}`,
  ];
  const fits = (type: ts.Type): boolean => walk.checker.isTypeAssignableTo(old, type);
  if (!isObject(old)) {
    // A result may become more exact, but a name that users compare it with has to stay.
    const mayGo = flow === "get" && !old.isStringLiteral();
    return mayGo || fits(now) ? [] : loss();
  }
  if (flow === "give" && membersOf(now).some((one) => !isObject(one) && fits(one))) return [];
  const variants = likeliest(walk, old, membersOf(now).filter(isObject));
  return fewest(variants, (variant) => walk.compare(old, variant, flow)) ?? loss();
}

/** A list of names or of variants may grow. A result of a new kind, such as null, may not appear. */
function surpriseOfMember(walk: Walk, old: ts.Type, member: ts.Type): string[] {
  const { checker } = walk;
  const [variant, another] = membersOf(old).filter(isObject);
  if (isObject(member) && variant) return another ? [] : walk.compare(variant, member, "get");
  const base = checker.getBaseTypeOfLiteralType(member);
  const hasKin =
    isUnit(member) && membersOf(old).some((one) => checker.getBaseTypeOfLiteralType(one) === base);
  return hasKin || checker.isTypeAssignableTo(member, old)
    ? []
    : [` may now be ${text(walk, member)}`];
}

/** A type that is no union counts as a union of one. */
export function lostOfUnions(walk: Walk, { old, now, flow }: Pair): string[] {
  return [
    ...membersOf(old).flatMap((member) => lostOfMember(walk, { old: member, now, flow })),
    ...(flow === "get" ? membersOf(now) : []).flatMap((member) =>
      surpriseOfMember(walk, old, member),
    ),
  ];
}
