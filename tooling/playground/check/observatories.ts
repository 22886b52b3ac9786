import type { Observatory } from "./observatory.ts";

/** By facility id, in the order of the menu. Each is loaded when it is first chosen. */
export const OBSERVATORIES: Record<string, { name: string; load(): Promise<Observatory> }> = {
  lco: { name: "Las Cumbres", load: async () => (await import("./at/lco.ts")).atLco },
  soar: { name: "SOAR", load: async () => (await import("./at/lco.ts")).atSoar },
  blanco: { name: "Blanco", load: async () => (await import("./at/lco.ts")).atBlanco },
  saao: { name: "SAAO", load: async () => (await import("./at/saao.ts")).atSaao },
  lt: { name: "Liverpool Telescope", load: async () => (await import("./at/lt.ts")).atLt },
  salt: { name: "SALT", load: async () => (await import("./at/salt.ts")).atSalt },
  eso: { name: "ESO", load: async () => (await import("./at/eso.ts")).atEso },
  gemini: { name: "Gemini", load: async () => (await import("./at/gemini.ts")).atGemini },
  "gemini-ocs": {
    name: "Gemini, URL trigger",
    load: async () => (await import("./at/gemini.ts")).atGeminiOcs,
  },
};
