// Walks a released type and today's side by side. Assignability alone would not do: it overlooks a
// lost optional field and a method's narrowed parameter, and it refuses a new instrument, and any
// class with a private field.
import ts from "typescript";
import {
  isAnything,
  isDeferred,
  isForeign,
  isForeignNamed,
  isInstance,
  isObject,
  isOptional,
  isUnit,
  membersOf,
  parameterAt,
  publicMembers,
} from "./kinds.ts";

/** Whether users give a value of the type to Aeon, or get one from it. */
type Flow = "give" | "get";

const reverse = (flow: Flow): Flow => (flow === "give" ? "get" : "give");

/** A loss is a path and a phrase, such as `.site is gone`. */
const under = (step: string, losses: string[]): string[] => losses.map((loss) => step + loss);

/** Generic types can unfold for ever. */
const MAX_DEPTH = 40;

/** The losses against the candidate that fits best, if there is any. */
function fewest<Candidate>(
  candidates: readonly Candidate[],
  lossesOf: (one: Candidate) => string[],
): string[] | undefined {
  let best: string[] | undefined;
  for (const candidate of candidates) {
    const losses = lossesOf(candidate);
    if (!best || losses.length < best.length) best = losses;
    if (best.length === 0) break;
  }
  return best;
}

export class Comparison {
  readonly #checker: ts.TypeChecker;
  readonly #known = {
    give: new Map<ts.Type, Map<ts.Type, string[]>>(),
    get: new Map<ts.Type, Map<ts.Type, string[]>>(),
  };
  #depth = 0;

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  /** A constant may take another value. */
  ofValue(old: ts.Type, now: ts.Type): string[] {
    const widened = isUnit(old) ? this.#checker.getBaseTypeOfLiteralType(old) : old;
    return this.#compare(widened, now, "get");
  }

  /** An exported type is held to the ways in which it was met, or else to both. */
  ofNamed(old: ts.Type, now: ts.Type): string[] {
    const flows = ["give", "get"] as const;
    const met = flows.filter((flow) => this.#known[flow].has(old));
    return (met.length > 0 ? met : flows).flatMap((flow) => this.#compare(old, now, flow));
  }

  ofTypeParameters(
    old: readonly ts.TypeParameterDeclaration[],
    now: readonly ts.TypeParameterDeclaration[],
  ): string[] {
    const bound = (one: ts.TypeParameterDeclaration | undefined): ts.Type =>
      one?.constraint
        ? this.#checker.getTypeFromTypeNode(one.constraint)
        : this.#checker.getUnknownType();
    if (now.length < old.length) return [" takes fewer type arguments"];
    return now.flatMap((one, at) => {
      // Those of a function that had none are inferred.
      const isNewlyRequired =
        !one.default &&
        (old[at] ? old[at].default : old.length > 0 || !ts.isFunctionLike(one.parent));
      if (isNewlyRequired) return [` now requires type argument ${at + 1}`];
      return old[at] ? under(`<${at + 1}>`, this.#compare(bound(old[at]), bound(one), "give")) : [];
    });
  }

  #compare(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const known = this.#known[flow].get(old) ?? new Map<ts.Type, string[]>();
    this.#known[flow].set(old, known);
    if (old === now || this.#depth > MAX_DEPTH) return [];
    if (!known.has(now)) {
      known.set(now, []);
      this.#depth++;
      known.set(now, [...new Set(this.#unions(old, now, flow))].slice(0, 50));
      this.#depth--;
    }
    return known.get(now) ?? [];
  }

  #unions(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const checker = this.#checker;
    const text = (type: ts.Type): string => checker.typeToString(type).slice(0, 80);
    if (isAnything(flow === "give" ? now : old)) return [];
    if (flow === "get" && old.flags & ts.TypeFlags.Void) return [];
    const [olds, nows] = [membersOf(old), membersOf(now)];
    // The samples try these with real arguments, and their bounds are compared where declared.
    if (olds.some(isDeferred)) return [];
    if (nows.some(isDeferred)) {
      const bound = checker.getBaseConstraintOfType(now);
      return bound && bound !== now ? this.#compare(old, bound, flow) : [];
    }
    const [oldObjects, nowObjects] = [olds.filter(isObject), nows.filter(isObject)];
    if (olds.length === 1 && nows.length === 1 && isObject(old) && isObject(now))
      return this.#objects(old, now, flow);

    const lost = olds.flatMap((one) => {
      const phrase = ` ${flow === "give" ? "no longer takes" : "is no longer"} ${text(one)}`;
      if (isObject(one)) {
        if (
          flow === "give" &&
          nows.some((other) => !isObject(other) && checker.isTypeAssignableTo(one, other))
        )
          return [];
        return (
          fewest(this.#likeliest(one, nowObjects), (other) => this.#compare(one, other, flow)) ?? [
            phrase,
          ]
        );
      }
      // A result may become more exact, but a name that users compare it with has to stay.
      const mayGo = flow === "get" && !one.isStringLiteral();
      return mayGo || checker.isTypeAssignableTo(one, now) ? [] : [phrase];
    });
    if (flow === "give") return lost;

    // A list of names or of variants may grow. A result of a new kind, such as null, may not appear.
    const gained = nows.flatMap((one) => {
      const phrase = ` may now be ${text(one)}`;
      if (isObject(one)) {
        if (oldObjects.length > 1) return [];
        if (oldObjects[0]) return this.#compare(oldObjects[0], one, flow);
      }
      const base = checker.getBaseTypeOfLiteralType(one);
      const hasKin =
        isUnit(one) && olds.some((other) => checker.getBaseTypeOfLiteralType(other) === base);
      return hasKin || checker.isTypeAssignableTo(one, old) ? [] : [phrase];
    });
    return [...lost, ...gained];
  }

  /** The variants that bear the same tags, such as `type: "ICRS"`, or else all. */
  #likeliest(old: ts.Type, variants: ts.Type[]): ts.Type[] {
    const typeOf = (member: ts.Symbol | undefined) =>
      member && this.#checker.getTypeOfSymbol(member);
    const tags = old.getProperties().filter((member) => typeOf(member)?.isStringLiteral());
    const alike = variants.filter((one) =>
      tags.every((tag) => typeOf(one.getProperty(tag.name)) === typeOf(tag)),
    );
    return alike.length > 0 ? alike : variants;
  }

  #objects(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const checker = this.#checker;
    const isList = (type: ts.Type): boolean =>
      checker.isArrayType(type) || checker.isTupleType(type);
    if (isList(old) && isList(now)) return this.#lists(old, now, flow);
    // Of a schema, what it takes and what it gives.
    if (old.getProperty("_zod") && now.getProperty("_zod") && isForeignNamed(old)) {
      const side = (name: string, way: Flow): string[] =>
        this.#member(name, old.getProperty(name), now.getProperty(name), way);
      return [...side("_input", reverse(flow)), ...side("_output", flow)];
    }
    if (isForeignNamed(old) && isForeignNamed(now)) {
      const [from, to] = flow === "give" ? [old, now] : [now, old];
      const fits =
        old.symbol.name === now.symbol.name ||
        [...publicMembers(to)].every(
          ([name, one]) => isOptional(one) || publicMembers(from).has(name),
        );
      if (!fits) return [` was ${old.symbol.name}, and is now ${now.symbol.name}`];
      const [olds = [], nows = []] = [old, now].map(
        (one) =>
          (one as ts.TypeReference).target && checker.getTypeArguments(one as ts.TypeReference),
      );
      const count = Math.min(
        ...[old, now].map((one) => (one as ts.TypeReference).target?.typeParameters?.length ?? 0),
      );
      return olds.slice(0, count).flatMap((one, at) => this.#compare(one, nows[at] ?? one, flow));
    }
    const way = isInstance(old) ? "get" : flow;
    const [olds, nows] = [publicMembers(old), publicMembers(now)];
    const names = new Set([...olds.keys(), ...(way === "give" ? nows.keys() : [])]);
    return [
      ...[...names].flatMap((name) => this.#member(name, olds.get(name), nows.get(name), way)),
      ...checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
        const index = checker
          .getIndexInfosOfType(now)
          .find((one) => checker.isTypeAssignableTo(keyType, one.keyType));
        return index
          ? under("[key]", this.#compare(type, index.type, way))
          : [" has lost its index signature"];
      }),
      ...this.#overloads(old.getCallSignatures(), now.getCallSignatures(), way),
      ...this.#overloads(old.getConstructSignatures(), now.getConstructSignatures(), way),
    ];
  }

  #member(
    name: string,
    old: ts.Symbol | undefined,
    now: ts.Symbol | undefined,
    flow: Flow,
  ): string[] {
    if (!now) return [`.${name} is gone`];
    if (flow === "give" && !isOptional(now) && (!old || isOptional(old)))
      return [`.${name} is now required`];
    if (!old) return [];
    if (flow === "get" && isOptional(now) && !isOptional(old))
      return [`.${name} may now be missing`];
    const [before, after] = [
      this.#checker.getTypeOfSymbol(old),
      this.#checker.getTypeOfSymbol(now),
    ];
    const isInherited = isForeign(old) && isForeign(now) && old.flags & ts.SymbolFlags.Method;
    return isInherited ? [] : under(`.${name}`, this.#compare(before, after, flow));
  }

  #lists(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const checker = this.#checker;
    const [from, to] = flow === "give" ? [old, now] : [now, old];
    if (to.getProperty("push") && !from.getProperty("push"))
      return [flow === "give" ? " no longer takes a readonly list" : " is now readonly"];
    const item = (list: ts.Type): ts.Type => list.getNumberIndexType() ?? checker.getNeverType();
    // A constant list may grow.
    const isConstant =
      flow === "get" &&
      !old.getProperty("push") &&
      checker.isTupleType(now) &&
      membersOf(item(old)).every(isUnit);
    if (!checker.isTupleType(to) || isConstant)
      return under("[]", this.#compare(item(old), item(now), flow));
    const places = (list: ts.Type) =>
      [...publicMembers(list)].filter(([name]) => /^\d+$/.test(name));
    const [olds, nows] = [new Map(places(old)), new Map(places(now))];
    return [...new Set([...olds.keys(), ...nows.keys()])].flatMap((at) =>
      this.#member(at, olds.get(at), nows.get(at), flow),
    );
  }

  #overloads(olds: readonly ts.Signature[], nows: readonly ts.Signature[], flow: Flow): string[] {
    return olds.flatMap(
      (old) =>
        fewest(nows, (now) => this.#signatures(old, now, flow)) ?? [" can no longer be called"],
    );
  }

  /** Users call a function that they get, and are called through one that they give. */
  #signatures(old: ts.Signature, now: ts.Signature, flow: Flow): string[] {
    const checker = this.#checker;
    const count = Math.max(old.parameters.length, now.parameters.length);
    const parameters = Array.from({ length: count }, (_, at) => {
      const [before, after] = [old, now].map((one) => parameterAt(checker, one, at));
      const step = `(argument${at + 1})`;
      if (flow === "get" && after?.required && !before?.required)
        return [`${step} is now required`];
      if (!before) return [];
      return after
        ? under(step, this.#compare(before.type, after.type, reverse(flow)))
        : [`${step} is gone`];
    });
    const generics = (one: ts.Signature) =>
      one.declaration ? ts.getEffectiveTypeParameterDeclarations(one.declaration) : [];
    const [returned, returns] = [old.getReturnType(), now.getReturnType()];
    return [
      ...this.ofTypeParameters(generics(old), generics(now)),
      ...parameters.flat(),
      ...under("()", this.#compare(returned, returns, flow)),
    ];
  }
}
