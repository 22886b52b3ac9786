import type { Command } from "@aeon/core/cli";
import { events } from "./events.ts";
import { night } from "./night.ts";
import { resolve } from "./resolve.ts";
import { sites } from "./sites.ts";
import { targets } from "./targets.ts";
import { visibility } from "./visibility.ts";

/** Each loads `@aeon/sky` only when it runs, so that the other commands start quickly. */
export const skyCommands: readonly Command[] = [resolve, visibility, night, events, sites, targets];
