import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { lostOfTypes } from "./check.ts";

const gives = (type: string) => `export function f(x: ${type}): void;`;
const gets = (type: string) => `export function f(): ${type};`;
const client = (members: string) => `export class C { #private; ${members} } ${gives("C")}`;
const plugin = (members: string) => `export interface P { ${members} } ${gives("P")}`;

const BREAKS = [
  ["export const a: 1, b: 2;", "export const a: 1;", "b is gone"],
  ["export type A = 1; export type B = 2;", "export type A = 1;", "B is gone"],
  ["export class C {}", "export interface C {}", "C is gone"],
  [gives("{ a?: 1; b?: 2 }"), gives("{ a?: 1 }"), "f(argument1).b is gone"],
  [gives("{ a?: 1 }"), gives("{ a: 1 }"), "f(argument1).a is now required"],
  [gives('"V" | "R"'), gives('"V"'), 'no longer takes "R"'],
  [gives("string"), gives('"V"'), "no longer takes string"],
  [gives("unknown"), gives("string"), "no longer takes unknown"],
  [gives("readonly 1[]"), gives("1[]"), "no longer takes a readonly list"],
  [gives("number[]"), gives("[number, number]"), ".0 is now required"],
  [gives("Iterable<1>"), gives("1[]"), "was Iterable, and is now Array"],
  [gives("Record<string, 1>"), gives("{ a?: 1 }"), "has lost its index signature"],
  [gives('{ t: "a"; x?: 1 } | { t: "b" }'), gives('{ t: "a" } | { t: "b" }'), ".x is gone"],
  [gives("(e: { a: 1 }) => void"), gives("(e: { b: 1 }) => void"), "(argument1).a is gone"],
  [gives("1"), "export function f(x: 1, y: 2): void;", "(argument2) is now required"],
  [gives("1"), "export function f(): void;", "(argument1) is gone"],
  [gives("1") + gives("2"), gives("1"), "no longer takes 2"],
  [gets("Promise<{ a?: 1 }[]>"), gets("Promise<{ b?: 1 }[]>"), "f()[].a is gone"],
  [gets("{ a: 1 }"), gets("{ a?: 1 }"), ".a may now be missing"],
  [gets("{ a: 1 }"), gets("{ a: 1 } | null"), "may now be null"],
  [gets("{ a: 1 }"), gets("Promise<{ a: 1 }>"), ".a is gone"],
  [gets("number"), gets("string"), "may now be string"],
  [gets('"a" | "b"'), gets('"a"'), 'is no longer "b"'],
  [gets("1[]"), gets("readonly 1[]"), "is now readonly"],
  [client("m(x: string | Date): void"), client("m(x: string): void"), "no longer takes Date"],
  [client("m(): void"), client("private m"), ".m is gone"],
  [client("static s: 1"), client(""), "C.s is gone"],
  [plugin("a(): void"), plugin("a(): void; b(): void"), ".b is now required"],
  ["export function f<T>(x: T): T;", "export function f<T extends 1>(x: T): T;", "f<1> no longer"],
  ["export type B<T> = { a: T; b?: T };", "export type B<T> = { a: T };", "B.b is gone"],
  ["export type B<T = 1> = T[];", "export type B<T> = T[];", "now requires type argument 1"],
  [
    "export type B = { a?: 1 };",
    "export type B<T extends {} = string> = { a?: T };",
    "may now be string",
  ],
] as const;

const WIDENINGS = [
  ["export const a: 1;", "export const a: 2, b: 3;"],
  ['export const a: readonly ["x"];', 'export const a: readonly ["w", "x"];'],
  [gives("{ a: 1 }"), gives("{ a?: 1 | 2; b?: 2 }")],
  [gives("1[]"), gives("Iterable<1> | string")],
  [gives("1"), "export function f(x: 1, y?: 2): number;"],
  [gives("(a: 1) => void"), gives("(a: 1, b: 2) => void")],
  [gets("{ a?: 1 }"), gets("{ a: 1; b: 2 }")],
  [gets('"a" | "b"'), gets('"a" | "b" | "c"')],
  [gets('{ t: "a" } | { t: "b" }'), gets('{ t: "a" } | { t: "b" } | { t: "c" }')],
  [client("m(): C"), client("m(): C; n(): void")],
  [plugin("a(): P"), plugin("a(): P; b?(): void")],
  [`export type R = { a: 1 }; ${gets("R")}`, `export type R = { a: 1; b: 2 }; ${gets("R")}`],
  ["export type B<T> = { a: T };", "export type B<T, U = 1> = { a: T; b?: U };"],
  ["export type B = { a?: 1 };", "export type B<T extends 1 | string = 1> = { a?: T };"],
] as const;

// One compiler for all, with an entry for each case.
let losses: string[] | undefined;
function lossesOf(index: number): string[] {
  const folder = scratchFolder();
  const build = (side: 0 | 1) =>
    new Map(
      [...BREAKS, ...WIDENINGS].map((pair, at) => {
        const file = join(folder, `${at}-${side}.d.ts`);
        writeFileSync(file, pair[side]);
        return [`${at}`, file];
      }),
    );
  losses ??= lostOfTypes(build(0), build(1));
  return losses.filter((loss) => loss.startsWith(`${index} `));
}

test.for(BREAKS)("%s → %s is a break", (pair) => {
  expect(lossesOf(BREAKS.indexOf(pair)).join("\n")).toContain(pair[2]);
});

test.for(WIDENINGS)("%s → %s is none", (pair) => {
  expect(lossesOf(BREAKS.length + WIDENINGS.indexOf(pair))).toEqual([]);
});
