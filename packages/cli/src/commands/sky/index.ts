import type { Command } from "@aeon/core/cli";

export const skyCommands: readonly Command[] = [];
