import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Catalogue, Instrument } from "@aeon/ocs";

/** Names alone: no reply of SAAO's portal, with its overheads and defaults, is on record. */
interface Facts {
  facility: string;
  configuration_types: string[];
  readout_modes: string[];
  acquisition_modes: string[];
  guiding_modes: string[];
  optical_elements: Record<string, string[]>;
}

const FACTS = { file: "instrument-facts-2026-08.json", date: "2026-08-05" };
const MOOKODI = { pixels: [1024, 1024], pixelScaleArcsec: 0.588 } as const;

function instrumentOf(code: string, facts: Facts): Instrument {
  const isMookodi = code.includes("MOOKODI");
  const types = facts.configuration_types.toSorted().map((type) => [
    type,
    // No light gets through, so an element that is missing changes nothing.
    type === "BIAS" || type === "DARK" ? { elementsOptional: true } : {},
  ]);
  const modes = (["acquisition", "guiding", "readout"] as const)
    .map((kind) => [kind, facts[`${kind}_modes`].map((mode) => [mode, {}])] as const)
    .filter(([, options]) => options.length > 0)
    .map(([kind, options]) => [kind, { options: Object.fromEntries(options) }]);
  return {
    // Sibonise, whose code has no class, is on Lesedi.
    telescopeClass: /^\dM\d/.exec(code)?.[0].toLowerCase() ?? "1m0",
    defaultType: "EXPOSE",
    types: Object.fromEntries(types),
    modes: Object.fromEntries(modes),
    elements: facts.optical_elements,
    ...(isMookodi && MOOKODI),
    unsure: isMookodi ? ["defaultModes"] : ["defaultModes", "telescopeClass"],
  };
}

/** The instruments of SAAO's portal. */
export function saaoCatalogue(directory: string): Catalogue {
  const all: Record<string, Facts> = JSON.parse(readFileSync(join(directory, FACTS.file), "utf8"));
  const own = Object.entries(all).filter(([, { facility }]) => facility === "SAAO");
  return {
    date: FACTS.date,
    instruments: Object.fromEntries(own.map(([code, facts]) => [code, instrumentOf(code, facts)])),
  };
}
