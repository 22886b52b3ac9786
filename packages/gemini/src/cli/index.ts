import type { Plugin } from "@aeon/core/cli";

/** What `aeon` loads. */
export const plugin: Plugin = {};
