import { InputError } from "@aeon/core";
import fc from "fast-check";
import { expect } from "vitest";
import { readTargets, type TargetListOptions, type TargetSource } from "../src/index.ts";

/** All that reading a list gives. */
export async function read(source: TargetSource, options: TargetListOptions = {}) {
  const [targets, problems, warnings] = [[] as object[], [] as string[], [] as string[]];
  const onWarning = (message: string) => warnings.push(message);
  for await (const row of readTargets(source, { onWarning, ...options })) {
    if (row.target) targets.push(row.target);
    else problems.push(`${row.line}: ${row.problem}`);
  }
  return { targets, problems, warnings };
}

export async function* inPieces(bytes: Uint8Array, size: number): AsyncIterable<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** Matches a star within 2″. */
export const near = (name: string, raDeg: number, decDeg: number) => ({
  kind: "sidereal",
  name,
  raDeg: expect.closeTo(raDeg, 3),
  decDeg: expect.closeTo(decDeg, 3),
});

/** Joins the start of one list to the end of another. Null if each gives rows or an InputError. */
export async function failedSplices(lists: string[]): Promise<unknown> {
  const list = fc.constantFrom(...lists);
  const property = fc.asyncProperty(list, list, fc.nat(150), fc.nat(150), (one, other, to, from) =>
    read(one.slice(0, to) + other.slice(from)).then(
      () => true,
      (error) => error instanceof InputError,
    ),
  );
  return (await fc.check(property, { seed: 1, numRuns: 200 })).counterexample;
}
