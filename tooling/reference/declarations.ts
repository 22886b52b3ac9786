// Emits the declarations of all packages into .declarations, for tsup to bundle.
import ts from "typescript";
import { keepFieldComments } from "./field-comments.ts";
import { readConfig } from "./public-types.ts";

const { fileNames, options } = readConfig("tooling/config/tsconfig.declarations.json");
const program = ts.createProgram(fileNames, options);
const { diagnostics } = program.emit(undefined, undefined, undefined, true, {
  afterDeclarations: [keepFieldComments(program.getTypeChecker())],
});

const faults = [...program.getSyntacticDiagnostics(), ...diagnostics];
if (faults.length > 0) {
  console.error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
  process.exitCode = 1;
}
