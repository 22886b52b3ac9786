import type { Probe } from "@aeon/core/cli";
import { sesame } from "../sesame.ts";

export const probe: Probe = {
  read: (options) => sesame(options).targets.resolve("M42", options),
};
