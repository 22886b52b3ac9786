import type { Probe } from "@aeon/core/cli";
import { ssc } from "../ssc.ts";

export const probe: Probe = {
  read: (options) => ssc(options).observatories({ ids: ["iss"], signal: options.signal }),
};
