import type { Probe } from "@aeon/core/cli";
import { condor } from "../condor.ts";

export const probe: Probe = {
  credentials: ["TOKEN"],
  readSignedIn: (options) => condor(options).count({}, options),
};
