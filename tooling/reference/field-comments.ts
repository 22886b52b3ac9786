// When the compiler writes out the inferred type of a schema, it keeps only the comments of fields
// that stand in the same file. This brings the others, so that editors show them from the .d.ts.
import ts from "typescript";
import { summaryOf } from "./public-types.ts";

/** Walks a type as it was written out beside the type itself, and comments the fields. */
function annotate(
  checker: ts.TypeChecker,
  node: ts.Node,
  type: ts.Type | undefined,
  file: string,
): void {
  if (!type) return;
  const into = (part: ts.Node | undefined, its: ts.Type | undefined): void =>
    part && annotate(checker, part, its, file);
  const pairwise = (parts: readonly ts.Node[] = [], types: readonly ts.Type[] = []): void => {
    for (const [index, part] of parts.entries()) into(part, types[index]);
  };
  const typeArguments = (): readonly ts.Type[] | undefined =>
    (type as ts.TypeReference).target
      ? checker.getTypeArguments(type as ts.TypeReference)
      : undefined;

  if (ts.isTypeLiteralNode(node)) {
    for (const member of node.members.filter(ts.isPropertySignature)) {
      const field = "text" in member.name ? type.getProperty(member.name.text) : undefined;
      if (!field) continue;
      copyComment(checker, field, member, file);
      into(member.type, checker.getTypeOfSymbol(field));
    }
  } else if (ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node)) {
    pairwise(node.typeArguments, type.aliasTypeArguments ?? typeArguments());
  } else if (ts.isTupleTypeNode(node)) pairwise(node.elements, typeArguments());
  else if (ts.isArrayTypeNode(node)) into(node.elementType, typeArguments()?.[0]);
  else if (ts.isTypeOperatorNode(node) || ts.isParenthesizedTypeNode(node)) into(node.type, type);
  else if (ts.isFunctionTypeNode(node))
    into(node.type, type.getCallSignatures()[0]?.getReturnType());
  else if (ts.isIntersectionTypeNode(node) && type.isIntersection())
    pairwise(node.types, type.types);
  else if (ts.isUnionTypeNode(node) && type.isUnion()) {
    // Only the objects keep their number and order when a union is written out.
    const objects = type.types.filter(
      ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection),
    );
    const parts = node.types.filter((part) => !ts.isLiteralTypeNode(part) && !ts.isToken(part));
    if (parts.length === objects.length) pairwise(parts, objects);
  }
}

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
      const shown = ts.isFunctionDeclaration(source)
        ? type.getCallSignatures()[0]?.getReturnType()
        : type;
      annotate(checker, written.type, shown, file.fileName);
    }
    return file;
  };
