import { isRecord } from "@aeon/core";
import * as z from "zod";

interface Reference {
  kind?: string | undefined;
  name?: string | null | undefined;
  ofType?: Reference | null | undefined;
}

export function introspectionSchema() {
  const type = z.custom<Reference>(isRecord);
  const named = z.object({ name: z.string() });
  const input = named.extend({ type, defaultValue: z.string().nullish() });
  const entry = named.extend({
    enumValues: z.array(named).nullish(),
    inputFields: z.array(input).nullish(),
    fields: z.array(input.extend({ args: z.array(input) })).nullish(),
  });
  return z.object({
    __schema: z.object({ queryType: named, mutationType: named, types: z.array(entry) }),
  });
}

type LiveSchema = z.output<ReturnType<typeof introspectionSchema>>["__schema"];
type LiveType = LiveSchema["types"][number];

/** The part of a JSON Schema that names fields and choices. */
export interface Outline {
  properties?: Record<string, Outline>;
  items?: Outline;
  anyOf?: Outline[];
  enum?: string[];
}

const nameOf = (type: Reference | null | undefined): string =>
  type?.name ?? (type ? nameOf(type.ofType) : "");

type Inputs = LiveType["inputFields"];

const requiredAmong = (members: Inputs): string[] =>
  (members ?? [])
    .filter(({ type, defaultValue }) => type.kind === "NON_NULL" && defaultValue == null)
    .map(({ name }) => name);

/**
 * Lists what Aeon uses and a live schema lacks, and what that requires and Aeon does not send.
 * It reads only as much GraphQL as Aeon's own
 * operations are written in: no fragments, directives, strings or lists.
 */
export class Drift {
  readonly findings = new Set<string>();
  readonly #schema: LiveSchema;
  readonly #types: Map<string, LiveType>;
  #tokens: string[] = [];
  #variables = new Map<string, { type: string; isOptional: boolean }>();

  constructor(schema: LiveSchema) {
    this.#schema = schema;
    this.#types = new Map(schema.types.map((type) => [type.name, type]));
  }

  /** Beneath something that is gone there is no list, and nothing more to report. */
  #member<Member extends { name: string }>(
    owner: string,
    members: Member[] | null | undefined,
    name: string,
  ): Member | undefined {
    const member = members?.find((one) => one.name === name);
    if (members && !member) this.findings.add(`${owner} has no ${name}`);
    return member;
  }

  #require(owner: string, members: Inputs, sent: string[]): void {
    for (const name of requiredAmong(members)) {
      if (!sent.includes(name)) this.findings.add(`${owner} now requires ${name}`);
    }
  }

  #next(): string {
    return this.#tokens.shift() ?? "";
  }

  #takes(token: string): boolean {
    return this.#tokens[0] === token && this.#next() === token;
  }

  /** Reads `name: value` up to a closing bracket. */
  #inputs(owner: string, members: Inputs, closing: string): void {
    const alwaysSent: string[] = [];
    while (!this.#takes(closing)) {
      const name = this.#next();
      this.#takes(":");
      const type = nameOf(this.#member(owner, members, name)?.type);
      const [value, live] = [this.#next(), this.#types.get(type)];
      const { type: declared, isOptional } = this.#variables.get(value) ?? {};
      if (!isOptional) alwaysSent.push(name);
      if (value === "{") this.#inputs(type, type ? (live?.inputFields ?? []) : undefined, "}");
      else if (!declared) this.#member(type, live?.enumValues, value);
      else if (type && declared !== type)
        this.findings.add(`${name} of ${owner} is now ${type}, not ${declared}`);
    }
    this.#require(owner, members, alwaysSent);
  }

  #selection(type: string): void {
    const fields = type ? (this.#types.get(type)?.fields ?? []) : undefined;
    while (!this.#takes("}")) {
      const first = this.#next();
      const name = this.#takes(":") ? this.#next() : first;
      const field = this.#member(type, fields, name);
      if (this.#takes("(")) this.#inputs(`${type}.${name}`, field?.args, ")");
      else this.#require(`${type}.${name}`, field?.args, []);
      if (this.#takes("{")) this.#selection(nameOf(field?.type));
    }
  }

  compareOperation(text: string): void {
    const opening = text.indexOf("{");
    const declared = text.slice(0, opening).matchAll(/(\$\w+): (\w+)(!?)/g);
    this.#variables = new Map(
      Array.from(declared, ([, name = "", type = "", mark]) => [name, { type, isOptional: !mark }]),
    );
    this.#tokens = text.slice(opening + 1).match(/[$\w]+|[{}():]/g) ?? [];
    this.#selection(this.#schema[text.startsWith("query") ? "queryType" : "mutationType"].name);
  }

  compareInput(
    { properties = {}, items, anyOf = [], enum: values = [] }: Outline,
    type: string,
  ): void {
    const live = this.#types.get(type);
    for (const value of values) this.#member(type, live?.enumValues, value);
    for (const inner of items ? [items] : anyOf) this.compareInput(inner, type);
    const names = Object.keys(properties);
    if (names.length > 0) this.#require(type, live?.inputFields, names);
    for (const [name, inner] of Object.entries(properties)) {
      this.compareInput(inner, nameOf(this.#member(type, live?.inputFields, name)?.type));
    }
  }
}
