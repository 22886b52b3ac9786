/**
 * WebGeocalc's requests are flat objects in which one value decides which others are needed.
 * A part says that once, and gives both the exact input type and the offline check.
 */
import * as z from "zod";
import type { Glossary } from "./glossary.ts";
import type { Context, Field, Reading } from "./reading.ts";

/** Some of a request's parameters, with the rules among them. */
export interface Part<Input = unknown> {
  /** Every parameter that applies in some case. */
  fields: readonly Field[];
  read(reading: Reading, context: Context): void;
  /** Carries the type; never set. */
  input?: Input;
}

/** What a part takes. */
export type InputOf<Of> = Of extends Part<infer Input> ? Input : never;

type Joined<Parts> = Parts extends [infer First, ...infer Rest]
  ? InputOf<First> & Joined<Rest>
  : unknown;

type Value = string | boolean;

/** Values of a deciding parameter, and what they bring with them. */
interface Case<Values extends Value, Input, Absence> {
  values: readonly Values[];
  part: Part<Input>;
  /** Who supplies the first value when the parameter is left out. */
  defaultBy: Absence;
}

type AnyCase = Case<Value, unknown, "nobody" | "client" | "server">;

type Chosen<Key extends keyof Glossary, Cases> =
  Cases extends Case<infer Values, infer Input, infer Absence>
    ? (Absence extends "nobody"
        ? { [K in keyof Pick<Glossary, Key>]: Values }
        : { [K in keyof Pick<Glossary, Key>]?: Values }) &
        Input
    : never;

type Exclusive<Forms> = {
  [Key in keyof Forms]: InputOf<Forms[Key]> & { [Other in Exclude<keyof Forms, Key>]?: never };
}[keyof Forms];

/** Parameters that apply whatever the others are. */
export function fields<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
): Part<z.input<z.ZodObject<Shape, z.core.$strict>>> {
  const entries = Object.entries(shape);
  return {
    fields: entries,
    read(reading, context): void {
      for (const [key, schema] of entries) reading.take(key, schema, context);
    },
  };
}

/** Several parts, read in order. */
export function all<Parts extends Part[]>(...parts: Parts): Part<Joined<Parts>> {
  return {
    fields: parts.flatMap((part) => part.fields),
    read(reading, context): void {
      for (const part of parts) part.read(reading, context);
    },
  };
}

/** A rule over the parameters that were read before it. */
export function rule(read: (reading: Reading) => void): Part {
  return { fields: [], read };
}

function caseMaker<const Absence>(
  defaultBy: Absence,
): <const Values extends Value, Parts extends Part[]>(
  values: readonly Values[],
  ...parts: Parts
) => Case<Values, Joined<Parts>, Absence> {
  return (values, ...parts) => ({ values, part: all(...parts), defaultBy });
}

/** A case that must be asked for. */
export const when = caseMaker("nobody");
/** The default case. Its first value is sent when none is given. */
export const usually = caseMaker("client");
/** The server's own default, which is left unsaid so that older servers meet nothing new. */
export const assumed = caseMaker("server");

/** A parameter whose value decides which others apply. */
export function choice<const Key extends keyof Glossary, Cases extends AnyCase[]>(
  key: Key,
  ...cases: Cases
): Part<Chosen<Key, Cases[number]>> {
  const allowed = cases.flatMap(({ values }) => values);
  const schema = typeof allowed[0] === "boolean" ? z.boolean() : z.literal(allowed);
  const dependent = cases.flatMap(({ part }) => part.fields);
  const fallback = cases.find(({ defaultBy }) => defaultBy !== "nobody");
  return {
    fields: [[key, schema], ...dependent],
    read(reading, context): void {
      const defaulted = fallback && !reading.has(key);
      const value = defaulted ? fallback.values[0] : reading.take(key, schema, context);
      if (defaulted && fallback.defaultBy === "client") reading.sent[key] = value;
      const chosen = cases.find(({ values }) => values.some((one) => one === value));
      const reason = `${key} is ${value}`;
      reading.setAside(dependent, chosen && reason);
      chosen?.part.read(reading, [...context, reason]);
    },
  };
}

/** Forms of which exactly one is needed, each known by the parameter that it is listed under. */
export function either<Forms extends Record<string, Part>>(forms: Forms): Part<Exclusive<Forms>> {
  const keys = Object.keys(forms);
  const dependent = Object.values(forms).flatMap((part) => part.fields);
  return {
    fields: dependent,
    read(reading, context): void {
      const filled = keys.filter((name) => reading.hasSome(name));
      const [key = "", ...others] =
        filled.length > 0 ? filled : keys.filter((name) => reading.has(name));
      const form = forms[key];
      if (!form || others.length > 0) {
        reading.report(form ? others.slice(0, 1) : keys.slice(0, 1), {
          code: form ? "exclusive" : "required",
          message: form
            ? `${[key, ...others].join(" and ")} cannot be given together.`
            : `One of ${keys.join(", ")} is needed.`,
        });
        reading.setAside(dependent, undefined);
        return;
      }
      const reason = `${key} is given`;
      reading.setAside(dependent, reason);
      form.read(reading, [...context, reason]);
    },
  };
}

/** A parameter that is an object of its own. */
export function nested<const Key extends keyof Glossary, Input>(
  key: Key,
  part: Part<Input>,
): Part<{ [K in keyof Pick<Glossary, Key>]: Input }> {
  return {
    fields: [[key, z.looseObject({})]],
    read(reading, context): void {
      const inner = reading.enter(key, context);
      if (!inner) return;
      part.read(inner, []);
      inner.finish(part.fields);
    },
  };
}
