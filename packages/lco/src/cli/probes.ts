import type { Probe } from "@aeon/core/cli";
import { portalProbe } from "@aeon/ocs/cli";
import { blanco, lco, soar } from "../lco.ts";

export const probes: Record<string, Probe> = {
  lco: portalProbe(lco),
  soar: portalProbe(soar, { fallbackId: "lco" }),
  blanco: portalProbe(blanco, { fallbackId: "lco" }),
};
