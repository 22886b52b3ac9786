import type { Probe } from "@aeon/core/cli";
import { wgc } from "../wgc.ts";

export const probe: Probe = {
  read: (options) => wgc(options).kernelSets(options),
};
