import { type Command, defineCommand } from "@aeon/core/cli";
import { expansionCommands } from "./expansions.ts";
import { instrumentsCommand } from "./instruments.ts";
import type { FacilityFactory } from "./setup.ts";

function accountCommand(create: FacilityFactory): Command {
  return defineCommand({
    name: "account",
    summary: "Print your proposals and the semesters, to keep for aeon check --account",
    async run(_, context) {
      const { env, signal } = context;
      await context.print({ json: await create({ env }).requests.fetchAccount({ signal }) });
    },
  });
}

/** The commands that work offline, and those that fetch what they go by. */
export function offlineCommands(create: FacilityFactory): Command[] {
  return [instrumentsCommand(create), accountCommand(create), ...expansionCommands(create)];
}
