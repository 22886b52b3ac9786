import { createRequire, type ResolveFnOutput, type ResolveHookContext } from "node:module";
import { pathToFileURL } from "node:url";

function commonJsBuildOf(specifier: string, parentURL: string): string | undefined {
  try {
    return pathToFileURL(createRequire(parentURL).resolve(specifier)).href;
  } catch {
    return undefined;
  }
}

/** A hook for Node, which gives an ES module the builds of our packages that the program runs. */
export function resolve<Resolved>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Resolved,
): Resolved | ResolveFnOutput {
  const { parentURL, conditions } = context;
  const importsOurs = specifier.startsWith("@aeon/") && [...conditions].includes("import");
  const url = importsOurs && parentURL ? commonJsBuildOf(specifier, parentURL) : undefined;
  return url?.endsWith(".cjs") ? { url, shortCircuit: true } : next(specifier, context);
}
