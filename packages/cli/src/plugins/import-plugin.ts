import nodeModule from "node:module";
import { pathToFileURL } from "node:url";
import { resolve } from "../start/resolve-hook.ts";

/** Node 22.15 has `registerHooks`, which takes the place of `register`. */
const hooks: typeof nodeModule & { registerHooks?(hooks: object): unknown } = nodeModule;

let isSharing = false;

/** Without this, a plugin that is an ES module would load a second copy of core. */
export function shareCommonJsBuilds(): void {
  if (isSharing) return;
  isSharing = true;
  if (hooks.registerHooks) hooks.registerHooks({ resolve });
  else hooks.register("./resolve-hook.js", import.meta.url);
}

export const importFile = (file: string): Promise<unknown> => import(pathToFileURL(file).href);
