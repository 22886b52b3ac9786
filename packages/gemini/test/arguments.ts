import { Kind, parse, valueFromASTUntyped } from "graphql";

/** The first field of a call and its arguments, with the variables put in: what the server acts on. */
export function rootOf({ query, variables = {} }: { query: string; variables?: object }): {
  field: string;
  args: Record<string, unknown>;
} {
  const operation = parse(query).definitions.find((one) => one.kind === Kind.OPERATION_DEFINITION);
  const [root] = operation?.selectionSet.selections ?? [];
  if (root?.kind !== Kind.FIELD) throw new Error(`No field opens ${query}`);
  const args = (root.arguments ?? []).map(({ name, value }) => [
    name.value,
    valueFromASTUntyped(value, { ...variables }),
  ]);
  return { field: root.name.value, args: JSON.parse(JSON.stringify(Object.fromEntries(args))) };
}
