import {
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import { isGeneric, isOpaque, TYPED } from "./opaque.ts";

/** Whether its comment has a table of fields, or links to a page that has them. */
const explainsItself = ({ comment }: Reflection): boolean =>
  comment?.summary.some((part) => part.kind === "inline-tag" || part.text.includes("| --- |")) ??
  false;

function hiddenFields(reflection: Reflection): string[] {
  if (!(reflection.isDeclaration() || reflection.isParameter() || reflection.isSignature()))
    return [];
  if (!isOpaque(reflection.type)) return [];
  const name = reflection.getFriendlyFullName();
  if (!isGeneric(reflection)) return [`${name} hides its fields behind ${reflection.type}.`];
  if (!reflection.kindOf(ReflectionKind.TypeAlias) || explainsItself(reflection)) return [];
  return [
    `${name} depends on its type arguments. Give its comment a table of fields, or a {@link} to them.`,
  ];
}

/** A factory is a function that has its package's name. */
function missingExample(module: DeclarationReflection): string[] {
  const factory = module.children?.find(({ name }) => `@aeon/${name}` === module.name);
  const lacksOne = factory?.signatures?.every(({ comment }) => !comment?.getTag("@example"));
  return lacksOne ? [`${factory?.getFriendlyFullName()} has no @example.`] : [];
}

/** What makes the reference unfit to publish. */
export const findFaults = (project: ProjectReflection): string[] => [
  ...project.getReflectionsByKind(TYPED).flatMap(hiddenFields),
  ...(project.children ?? []).flatMap(missingExample),
];
