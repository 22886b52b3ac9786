import ts from "typescript";
import type { Build } from "../build.ts";
import { Comparison } from "./comparison.ts";
import { createProgram, declarationsOf } from "./program.ts";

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

const typeParametersOf = ({
  declarations = [],
}: ts.Symbol): readonly ts.TypeParameterDeclaration[] =>
  ts.getEffectiveTypeParameterDeclarations(declarations[0] as ts.DeclarationWithTypeParameters);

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

  const losses: string[] = [];
  for (const { name, old, now } of pairs.filter((pair) => pair.old.flags & ts.SymbolFlags.Value)) {
    if (!now || !(now.flags & ts.SymbolFlags.Value)) losses.push(`${name} is gone`);
    else
      losses.push(
        ...comparison
          .ofValue(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now))
          .map((loss) => name + loss),
      );
  }
  // After the values, which show whether users give or get each type.
  for (const { name, old, now } of pairs.filter((pair) => pair.old.flags & ts.SymbolFlags.Type)) {
    if (!now || !(now.flags & ts.SymbolFlags.Type)) {
      losses.push(`${name} is gone`);
      continue;
    }
    const found = [
      ...comparison.ofTypeParameters(typeParametersOf(old), typeParametersOf(now)),
      ...comparison.ofNamed(
        checker.getDeclaredTypeOfSymbol(old),
        checker.getDeclaredTypeOfSymbol(now),
      ),
    ];
    losses.push(...found.map((loss) => name + loss));
  }
  return losses;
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
