import type { Plugin } from "@aeon/core/cli";

export const plugin: Plugin = {};
