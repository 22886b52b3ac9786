import ts from "typescript";
import {
  isForeign,
  isForeignNamed,
  isInstance,
  isOptional,
  isUnit,
  membersOf,
  publicMembers,
} from "./kinds.ts";
import { lostOfOverloads } from "./signatures.ts";
import { fromAndTo, type Pair, reverse, under, type Walk } from "./walk.ts";

function lostOfMember(
  walk: Walk,
  name: string,
  { old, now, flow }: Pair<ts.Symbol | undefined>,
): string[] {
  if (!now) return [`.${name} is gone`];
  const wasRequired = old && !isOptional(old);
  if (flow === "give" && !wasRequired && !isOptional(now)) return [`.${name} is now required`];
  if (flow === "get" && wasRequired && isOptional(now)) return [`.${name} may now be missing`];
  if (!old || (isForeign(old) && isForeign(now) && old.flags & ts.SymbolFlags.Method)) return [];
  const { checker } = walk;
  return under(
    `.${name}`,
    walk.compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), flow),
  );
}

function lostOfMembers(walk: Walk, { old, now, flow }: Pair, names = /./): string[] {
  const [olds, nows] = [publicMembers(old), publicMembers(now)];
  return [...new Set([...olds.keys(), ...nows.keys()])]
    .filter((name) => names.test(name))
    .flatMap((name) =>
      lostOfMember(walk, name, { old: olds.get(name), now: nows.get(name), flow }),
    );
}

function lostOfLists(walk: Walk, pair: Pair): string[] {
  const { checker } = walk;
  const { old, now, flow } = pair;
  const [from, to] = fromAndTo(pair);
  const isReadonly = (list: ts.Type): boolean => !list.getProperty("push");
  if (isReadonly(from) && !isReadonly(to))
    return [flow === "give" ? " no longer takes a readonly list" : " is now readonly"];
  const item = (list: ts.Type): ts.Type => list.getNumberIndexType() ?? checker.getNeverType();
  // A constant list may grow.
  const isConstant =
    flow === "get" &&
    isReadonly(old) &&
    checker.isTupleType(now) &&
    membersOf(item(old)).every(isUnit);
  return checker.isTupleType(to) && !isConstant
    ? lostOfMembers(walk, pair, /^\d+$/)
    : under("[]", walk.compare(item(old), item(now), flow));
}

/** Of `Promise<T>` and its like, only the name and the arguments are ours. */
function lostOfForeign(walk: Walk, pair: Pair): string[] {
  const { old, now, flow } = pair;
  const [from, to] = fromAndTo(pair);
  const offered = publicMembers(from);
  const fits = [...publicMembers(to)].every(([name, one]) => isOptional(one) || offered.has(name));
  if (!fits) return [` was ${old.symbol.name}, and is now ${now.symbol.name}`];
  const argumentsOf = (type: ts.TypeReference): ts.Type[] =>
    type.target
      ? walk.checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0)
      : [];
  const today = argumentsOf(now as ts.TypeReference);
  return argumentsOf(old as ts.TypeReference).flatMap((one, at) =>
    walk.compare(one, today[at] ?? one, flow),
  );
}

function lostOfIndexes(walk: Walk, { old, now, flow }: Pair): string[] {
  const { checker } = walk;
  return checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
    const index = checker
      .getIndexInfosOfType(now)
      .find((one) => checker.isTypeAssignableTo(keyType, one.keyType));
    return index
      ? under("[key]", walk.compare(type, index.type, flow))
      : [" has lost its index signature"];
  });
}

export function lostOfObjects(walk: Walk, pair: Pair): string[] {
  const { checker } = walk;
  const { old, now } = pair;
  const both = (test: (type: ts.Type) => unknown): boolean => [old, now].every(test);
  if (both((type) => checker.isArrayType(type) || checker.isTupleType(type)))
    return lostOfLists(walk, pair);
  // Of a schema, what it takes and what it gives.
  if (both((type) => type.getProperty("_zod"))) {
    return [
      ...lostOfMembers(walk, { old, now, flow: reverse(pair.flow) }, /^_input$/),
      ...lostOfMembers(walk, pair, /^_output$/),
    ];
  }
  if (both(isForeignNamed)) return lostOfForeign(walk, pair);

  const flow = isInstance(old) ? "get" : pair.flow;
  return [
    ...lostOfMembers(walk, { old, now, flow }),
    ...lostOfIndexes(walk, { old, now, flow }),
    ...lostOfOverloads(walk, { old: old.getCallSignatures(), now: now.getCallSignatures(), flow }),
    ...lostOfOverloads(walk, {
      old: old.getConstructSignatures(),
      now: now.getConstructSignatures(),
      flow,
    }),
  ];
}
