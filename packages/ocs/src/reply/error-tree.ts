import { type Issue, isRecord, type Path } from "@aeon/core";

/** Keys under which the portal speaks of an object as a whole. */
const WHOLE = new Set(["non_field_errors", "errors", "detail", "message"]);
const MAX_DEPTH = 32;

/** Flattens the portal's tree of errors, which mirrors the request, into issues. */
export function issuesFromTree(tree: unknown, path: Path = [], depth = 0): Issue[] {
  if (typeof tree === "string") return [{ severity: "error", code: "portal", path, message: tree }];
  if (depth > MAX_DEPTH) return issuesFromTree("The portal's message is nested too deeply.", path);
  if (Array.isArray(tree)) {
    // A list holds either the messages about one field, or one subtree per item.
    return tree.flatMap((item, index) =>
      issuesFromTree(item, typeof item === "string" ? path : [...path, index], depth + 1),
    );
  }
  return Object.entries(isRecord(tree) ? tree : {}).flatMap(([key, branch]) =>
    issuesFromTree(branch, WHOLE.has(key) ? path : [...path, key], depth + 1),
  );
}
