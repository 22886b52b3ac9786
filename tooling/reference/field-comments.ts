// When the compiler writes out the inferred type of a schema, it keeps only the comments of fields
// that stand in the same file. This brings the others, so that editors show them from the .d.ts.
import ts from "typescript";
import { summaryOf } from "./public-types.ts";

/** The distinct types that unions and intersections are made of. */
function partsOf(types: readonly ts.Type[]): ts.Type[] {
  const parts = new Set<ts.Type>();
  const add = (type: ts.Type): void => {
    if (type.isUnionOrIntersection()) type.types.forEach(add);
    else parts.add(type);
  };
  types.forEach(add);
  return [...parts];
}

/**
 * Walks a type as it was written out, and comments its fields. Unions are not written as the compiler
 * holds them, so each object is found among the `candidates` by the names of its fields.
 */
function annotate(
  checker: ts.TypeChecker,
  node: ts.Node,
  candidates: ts.Type[],
  file: string,
): void {
  const into = (part: ts.Node | undefined, types: readonly ts.Type[]): void =>
    part && annotate(checker, part, partsOf(types), file);
  const intoArguments = (parts: readonly ts.Node[] = []): void => {
    const lists = candidates.map((type) => {
      const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
      return (
        type.aliasTypeArguments ??
        (isReference ? checker.getTypeArguments(type as ts.TypeReference) : [])
      );
    });
    for (const [index, part] of parts.entries())
      into(
        part,
        lists.flatMap((list) => list[index] ?? []),
      );
  };

  if (ts.isTypeLiteralNode(node)) {
    const members = node.members.filter(ts.isPropertySignature);
    const nameOf = ({ name }: ts.PropertySignature): string => ("text" in name ? name.text : "");
    const matches = candidates.filter(
      (type) =>
        type.getProperties().length === members.length &&
        members.every((member) => type.getProperty(nameOf(member))),
    );
    for (const member of members) {
      const fields = matches.flatMap((type) => type.getProperty(nameOf(member)) ?? []);
      const isOptional = ({ flags }: ts.Symbol): boolean =>
        Boolean(flags & ts.SymbolFlags.Optional);
      const field = fields.find((one) => isOptional(one) === Boolean(member.questionToken));
      if (field) copyComment(checker, field, member, file);
      into(
        member.type,
        fields.map((one) => checker.getTypeOfSymbol(one)),
      );
    }
  } else if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) {
    for (const part of node.types) annotate(checker, part, candidates, file);
  } else if (ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node))
    intoArguments(node.typeArguments);
  else if (ts.isTupleTypeNode(node)) intoArguments(node.elements);
  else if (ts.isArrayTypeNode(node)) intoArguments([node.elementType]);
  else if (ts.isTypeOperatorNode(node) || ts.isParenthesizedTypeNode(node))
    into(node.type, candidates);
  else if (ts.isFunctionTypeNode(node)) into(node.type, candidates.flatMap(resultsOf));
}

const resultsOf = (type: ts.Type): ts.Type[] =>
  type.getCallSignatures().map((signature) => signature.getReturnType());

function copyComment(
  checker: ts.TypeChecker,
  field: ts.Symbol,
  member: ts.Node,
  file: string,
): void {
  const [declaration] = field.declarations ?? [];
  const comment = declaration && ts.getJSDocCommentsAndTags(declaration).findLast(ts.isJSDoc);
  const isKept = comment?.getSourceFile().fileName === file && ts.getCommentRange(member).pos >= 0;
  const summary = summaryOf(checker, field);
  const text = comment?.getText().slice("/*".length, -"*/".length) ?? (summary && `* ${summary} `);
  if (!text || isKept || ts.getSyntheticLeadingComments(member)) return;
  ts.addSyntheticLeadingComment(member, ts.SyntaxKind.MultiLineCommentTrivia, text, true);
}

/** A transformer to run after the declarations are made. */
export const keepFieldComments =
  (checker: ts.TypeChecker): ts.TransformerFactory<ts.SourceFile | ts.Bundle> =>
  () =>
  (file) => {
    if (!ts.isSourceFile(file)) return file;
    const declarations = file.statements.flatMap(
      (statement): (ts.VariableDeclaration | ts.FunctionDeclaration)[] => {
        if (ts.isVariableStatement(statement)) return [...statement.declarationList.declarations];
        return ts.isFunctionDeclaration(statement) ? [statement] : [];
      },
    );
    for (const written of declarations) {
      const source = ts.getOriginalNode(written) as typeof written;
      if (!written.type || source.type || !source.parent) continue;
      const type = checker.getTypeAtLocation(source);
      const shown = ts.isFunctionDeclaration(source) ? resultsOf(type) : [type];
      annotate(checker, written.type, partsOf(shown), file.fileName);
    }
    return file;
  };
