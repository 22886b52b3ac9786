import type { Probe } from "@aeon/core/cli";
import { neofixer } from "../neofixer.ts";

/** Only a report takes the key, and that is a write. */
export const probe: Probe = {
  credentials: ["TOKEN"],
  read: (options) => neofixer(options).targetList({ site: "500", num: 1 }, options),
};
