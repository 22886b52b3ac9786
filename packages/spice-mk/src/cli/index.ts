/**
 * The `aeon mk` commands, and the options that other commands need to read a metakernel.
 * @module @aeon/spice-mk/cli
 */
import type { Plugin } from "@aeon/core/cli";
import { infoCommand, listCommand, rewriteCommand } from "./metakernel.ts";
import { checkCommand, varsCommand } from "./text.ts";

export { type PathFlags, pathFlags, toPathOptions } from "./flags.ts";

/** What `@aeon/spice-mk` adds to the `aeon` program. */
export const plugin: Plugin = {
  commands: { mk: [checkCommand, varsCommand, listCommand, infoCommand, rewriteCommand] },
};
