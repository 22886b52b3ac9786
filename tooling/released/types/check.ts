import ts from "typescript";
import type { Build } from "../build.ts";
import { Comparison } from "./comparison.ts";
import { createProgram, declarationsOf } from "./program.ts";
import { lostOfTypeParameters } from "./signatures.ts";
import { under } from "./walk.ts";

function exportsOf(program: ts.Program, file: string | undefined): Map<string, ts.Symbol> {
  const checker = program.getTypeChecker();
  const source = file && program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return new Map(
    (module ? checker.getExportsOfModule(module) : []).map((one) => [one.name, resolve(one)]),
  );
}

const isOfType = (declaration: ts.Declaration): boolean => !ts.isVariableDeclaration(declaration);

/** Compares the entries of two builds, each given as its files of declarations. */
export function lostOfTypes(before: Map<string, string>, after: Map<string, string>): string[] {
  const program = createProgram([...before.values(), ...after.values()]);
  const checker = program.getTypeChecker();
  const comparison = new Comparison(checker);
  const pairs = [...before].flatMap(([entry, file]) => {
    const today = exportsOf(program, after.get(entry));
    return [...exportsOf(program, file)].map(([name, old]) => ({
      name: `${entry} ${name}`,
      old,
      now: today.get(name),
    }));
  });

  const lostAs = (meaning: ts.SymbolFlags, lostOf: (old: ts.Symbol, now: ts.Symbol) => string[]) =>
    pairs
      .filter(({ old }) => old.flags & meaning)
      .flatMap(({ name, old, now }) =>
        under(name, now && now.flags & meaning ? lostOf(old, now) : [" is gone"]),
      );
  return [
    ...lostAs(ts.SymbolFlags.Value, (old, now) =>
      comparison.ofValue(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now)),
    ),
    // After the values, which show whether users give or get each type.
    ...lostAs(ts.SymbolFlags.Type, (old, now) => [
      ...lostOfTypeParameters(
        comparison,
        old.declarations?.find(isOfType),
        now.declarations?.find(isOfType),
      ),
      ...comparison.ofNamed(
        checker.getDeclaredTypeOfSymbol(old),
        checker.getDeclaredTypeOfSymbol(now),
      ),
    ]),
  ];
}

/** One change to a shared type shows on many paths. The shortest is enough. */
function briefest(losses: string[]): string[] {
  const byEnding = new Map<string, string>();
  for (const loss of losses.toSorted((a, b) => b.length - a.length)) {
    byEnding.set(loss.replace(/^\S+ \S*(?=\.\w)/, ""), loss);
  }
  return [...byEnding.values()].sort();
}

export function checkTypes(release: Build, today: Build): string[] {
  const [before, after] = [declarationsOf(release), declarationsOf(today)];
  if (before.size === 0) throw new Error("The release has no declarations.");
  console.log(`  ${before.size} entries`);
  return briefest(lostOfTypes(before, after));
}
