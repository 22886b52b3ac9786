import type { Probe } from "@aeon/core/cli";
import { horizons } from "../horizons.ts";

export const probe: Probe = {
  read: (options) => horizons(options).object(499, options),
};
