import { join } from "node:path";
import { root } from "@aeon/harness";
import ts from "typescript";

const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const printer = ts.createPrinter({ removeComments: true });

/** A compiler over the given entry files, set up as the repository's is. */
export function createProgram(files: string[]): ts.Program {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  return ts.createProgram(files, ts.parseJsonConfigFileContent(config, ts.sys, root).options);
}

const print = (node: ts.Node): string =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

function isPublic(symbol: ts.Symbol): boolean {
  const declaration = symbol.declarations?.[0];
  if (symbol.name.startsWith("#") || symbol.name.startsWith("__#")) return false;
  if (!declaration) return true;
  const hidden =
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (
    !hidden && !/node_modules\/(typescript|@types)\//.test(declaration.getSourceFile().fileName)
  );
}

/** The type of a function, method or value as its author wrote it, which keeps the names of types. */
function written(symbol: ts.Symbol): string | undefined {
  const [declaration, overload] = symbol.declarations ?? [];
  if (!declaration || overload || symbol.flags & ts.SymbolFlags.Transient) return undefined;
  if (ts.isFunctionLike(declaration) && !ts.isAccessor(declaration) && declaration.type) {
    const generics = declaration.typeParameters?.map(print).join(", ");
    const parameters = declaration.parameters.map((one, index) => {
      const name = ts.isIdentifier(one.name) ? one.name.text : `argument${index + 1}`;
      const optional = one.questionToken || one.initializer ? "?" : "";
      return `${one.dotDotDotToken ? "..." : ""}${name}${optional}: ${print(one.type ?? one.initializer ?? one)}`;
    });
    return `${generics ? `<${generics}>` : ""}(${parameters.join(", ")}) => ${print(declaration.type)}`.replace(
      /\s+/g,
      " ",
    );
  }
  const annotated = ts.isPropertySignature(declaration) || ts.isVariableDeclaration(declaration);
  return annotated && declaration.type ? print(declaration.type).replace(/\s+/g, " ") : undefined;
}

/** Lists a type a member to a line, so that a change shows as a small difference. */
function describeType(checker: ts.TypeChecker, type: ts.Type, expand = false): string {
  const text = (one: ts.Type, flags = 0): string =>
    checker.typeToString(one, undefined, FORMAT | flags);
  const isRecord = (one: ts.Type): boolean =>
    one.isIntersection()
      ? one.types.every(isRecord)
      : Boolean(one.flags & ts.TypeFlags.Object) &&
        !checker.isArrayLikeType(one) &&
        one.getCallSignatures().length === 0;
  const members = isRecord(type) ? checker.getPropertiesOfType(type).filter(isPublic) : [];
  if (members.length === 0 || (!expand && (type.aliasSymbol || type.isClassOrInterface()))) {
    return text(type, expand ? ts.TypeFormatFlags.InTypeAlias : 0);
  }
  const lines = members.map((member) => {
    const optional = member.flags & ts.SymbolFlags.Optional ? "?" : "";
    return `  ${member.name.replace(/^__@(\w+)@\d+$/, "[Symbol.$1]")}${optional}: ${written(member) ?? text(checker.getTypeOfSymbol(member))}\n`;
  });
  return `{\n${lines.sort().join("")}}`;
}

function describeExport(checker: ts.TypeChecker, exported: ts.Symbol): string {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const [declaration] = symbol.declarations ?? [];
  const { name } = exported;
  const valueType = (): ts.Type => checker.getTypeOfSymbol(symbol);
  const signatures = (found: readonly ts.Signature[], lead: string): string[] =>
    found.map(
      (signature) => `${lead} ${name}${checker.signatureToString(signature, undefined, FORMAT)}`,
    );

  const asWritten = written(symbol);
  if (asWritten) return `const ${name}: ${asWritten}`;
  if (symbol.flags & ts.SymbolFlags.Function)
    return signatures(valueType().getCallSignatures(), "function").join("\n");
  if (!declaration || !(symbol.flags & ts.SymbolFlags.Type))
    return `const ${name}: ${describeType(checker, valueType())}`;

  const generics = ts.getEffectiveTypeParameterDeclarations(
    declaration as ts.DeclarationWithTypeParameters,
  );
  const title = generics.length > 0 ? `${name}<${generics.map(print).join(", ")}>` : name;
  // A generic alias cannot be worked out without its arguments, so it is shown as written.
  if (ts.isTypeAliasDeclaration(declaration) && generics.length > 0)
    return `type ${title} = ${print(declaration.type)}`;
  const body = describeType(checker, checker.getDeclaredTypeOfSymbol(symbol), true);
  if (!ts.isClassDeclaration(declaration)) return `type ${title} = ${body}`;
  const heritage = declaration.heritageClauses?.map(print).join("") ?? "";
  const statics = checker
    .getPropertiesOfType(valueType())
    .filter((member) => member.valueDeclaration?.parent === declaration && isPublic(member))
    .map(
      (member) =>
        `static ${name}.${member.name.replace(/^__@(\w+)@\d+$/, "[Symbol.$1]")}: ${checker.typeToString(checker.getTypeOfSymbol(member), undefined, FORMAT)}`,
    );
  return [
    `class ${title}${heritage} ${body}`,
    ...signatures(valueType().getConstructSignatures(), "new"),
    ...statics,
  ].join("\n");
}

/** Everything that an entry exports, with its type, by name. */
export function describeExports(program: ts.Program, file: string): string[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const entry = source && checker.getSymbolAtLocation(source);
  if (!entry) throw new Error(`${file} is not a module.`);
  return checker
    .getExportsOfModule(entry)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map((symbol) =>
      describeExport(checker, symbol).replace(
        /import\("[^"]*"(?:, \{[^)]*\})?\)\.| \| undefined(?=;)/g,
        "",
      ),
    );
}
