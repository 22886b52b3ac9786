import { existsSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { type Build, packagesOf } from "../build.ts";

/** A strict project that uses Aeon. */
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ["es2023", "esnext.disposable", "dom", "dom.iterable", "dom.asynciterable"].map(
    (name) => `lib.${name}.d.ts`,
  ),
  module: ts.ModuleKind.Preserve,
  types: ["node"],
  strict: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Each entry's file of declarations, by the name under which it is imported. */
export function declarationsOf(build: Build): Map<string, string> {
  const found = packagesOf(build).flatMap(({ name, exports, directory }) =>
    Object.keys(exports).flatMap((path): [string, string][] => {
      const entry = name + path.slice(1);
      const { resolvedModule } = ts.resolveModuleName(
        entry,
        join(directory, "user.ts"),
        OPTIONS,
        ts.sys,
      );
      const file = resolvedModule?.resolvedFileName;
      return file?.endsWith(".d.ts") && existsSync(file) ? [[entry, file]] : [];
    }),
  );
  return new Map(found);
}

/**
 * Compiles files, with `locate` to say where an import leads if not to the usual place.
 * Left to itself, TypeScript takes two builds of one package and version for the same files.
 */
export function createProgram(
  files: string[],
  locate: (name: string, importer: string) => string | undefined = () => undefined,
): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  const cache = ts.createModuleResolutionCache(host.getCurrentDirectory(), (name) => name, OPTIONS);
  host.resolveModuleNameLiterals = (names, importer) =>
    names.map(({ text }) => {
      const resolvedFileName = locate(text, importer);
      if (resolvedFileName)
        return { resolvedModule: { resolvedFileName, extension: ts.Extension.Dts } };
      const { resolvedModule } = ts.resolveModuleName(text, importer, OPTIONS, host, cache);
      const isOurs = resolvedModule?.packageId?.name.startsWith("@aeon/");
      return {
        resolvedModule:
          resolvedModule && isOurs ? { ...resolvedModule, packageId: undefined } : resolvedModule,
      };
    });
  return ts.createProgram(files, OPTIONS, host);
}
