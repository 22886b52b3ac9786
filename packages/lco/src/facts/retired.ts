import type { RetiredInstrument } from "@aeon/ocs";

export const retired: Record<string, RetiredInstrument> = {
  "0M4-SCICAM-SBIG": {
    successor: "0M4-SCICAM-QHY600",
    facts: {
      telescopeClass: "0m4",
      types: { EXPOSE: { overheadS: 0 }, REPEAT_EXPOSE: { overheadS: 0 } },
      modes: { readout: { default: "default", options: { default: { overheadS: 13 } } } },
      elements: {},
    },
  },
  "1M0-NRES-SCICAM": {},
  "2M0-SCICAM-SPECTRAL": { successor: "2M0-SCICAM-MUSCAT" },
};
