import { join } from "node:path";
import ts from "typescript";
import { root } from "./packages.ts";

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

/** The comment of a filter or an option, which has a `summary` for the help in place of one. */
export function summaryOf(checker: ts.TypeChecker, field: ts.Symbol): string | undefined {
  const [declaration] = field.declarations ?? [];
  if (!declaration || !ts.isPropertyAssignment(declaration)) return undefined;
  const summary = checker.getTypeAtLocation(declaration).getProperty("summary");
  const type = summary && checker.getTypeOfSymbol(summary);
  if (!type?.isStringLiteral()) return undefined;
  return `${type.value.charAt(0).toUpperCase()}${type.value.slice(1)}.`;
}
