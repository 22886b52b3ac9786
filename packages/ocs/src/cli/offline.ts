import type { Command } from "@aeon/core/cli";
import { instrumentsCommand } from "./instruments.ts";
import type { FacilityFactory } from "./setup.ts";

/** The commands of a portal that need no network. */
export function offlineCommands(create: FacilityFactory): Command[] {
  return [instrumentsCommand(create)];
}
