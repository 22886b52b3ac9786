import type { Probe } from "@aeon/core/cli";
import type { FacilityFactory } from "./setup.ts";

/** How `aeon doctor` tries a portal: its instruments, or with a token the user's profile. */
export function portalProbe(
  create: FacilityFactory,
  more?: Pick<Probe, "needs" | "fallbackId">,
): Probe {
  return {
    ...more,
    credentials: ["TOKEN"],
    read: (options) => create(options).instruments(options),
    readSignedIn: (options) => create(options).profile(options),
    get facts(): Probe["facts"] {
      const { date } = create({ env: {} }).catalogue;
      return date ? { instruments: date } : {};
    },
  };
}
