import { join } from "node:path";
import ts from "typescript";
import { root } from "./packages.ts";

const resolveAlias = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** What a module exports, followed to where it is declared. */
export function exportsOf(checker: ts.TypeChecker, file: ts.SourceFile | undefined): ts.Symbol[] {
  const module = file && checker.getSymbolAtLocation(file);
  return module ? checker.getExportsOfModule(module).map((one) => resolveAlias(checker, one)) : [];
}

/** Whether a declaration is Aeon's, and not the language's or a library's. */
export const isOurs = (declaration: ts.Node): boolean =>
  !declaration.getSourceFile().fileName.includes("/node_modules/");

/** The fields of an object type that Aeon declares. Those of a `Date` or a schema are not. */
export function fieldsOf(checker: ts.TypeChecker, type: ts.Type): ts.Symbol[] {
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
  if (checker.isArrayLikeType(type)) return [];
  const fields = checker.getPropertiesOfType(type);
  return fields.every(({ declarations = [] }) => declarations.every(isOurs)) ? fields : [];
}

/** Reads a `tsconfig.json`, named from the top of the repository. */
export function readConfig(path: string): ts.ParsedCommandLine {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const config = ts.getParsedCommandLineOfConfigFile(join(root, path), undefined, host);
  if (!config) throw new Error(`${path} cannot be read.`);
  return config;
}
