import type { Probe } from "@aeon/core/cli";
import { usno } from "../usno.ts";

export const probe: Probe = {
  read: (options) => usno(options).seasons({ year: 2026 }, options),
};
