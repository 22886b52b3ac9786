import type { Observatory } from "./observatory.ts";

interface Choice {
  name: string;
  /** An element that only its own format of XML has. */
  element?: string;
  load(): Promise<Observatory>;
}

/** By facility id, in the order of the menu. Each is loaded when it is first chosen. */
export const OBSERVATORIES: Record<string, Choice> = {
  lco: { name: "Las Cumbres", load: async () => (await import("./at/lco.ts")).atLco },
  soar: { name: "SOAR", load: async () => (await import("./at/lco.ts")).atSoar },
  blanco: { name: "Blanco", load: async () => (await import("./at/lco.ts")).atBlanco },
  saao: { name: "SAAO", load: async () => (await import("./at/saao.ts")).atSaao },
  lt: {
    name: "Liverpool Telescope",
    element: "RTML",
    load: async () => (await import("./at/lt.ts")).atLt,
  },
  salt: {
    name: "SALT",
    element: "BlockSubmission",
    load: async () => (await import("./at/salt.ts")).atSalt,
  },
  eso: { name: "ESO", load: async () => (await import("./at/eso.ts")).atEso },
  gemini: { name: "Gemini", load: async () => (await import("./at/gemini.ts")).atGemini },
  "gemini-ocs": {
    name: "Gemini, URL trigger",
    load: async () => (await import("./at/gemini.ts")).atGeminiOcs,
  },
};

/** The id of the observatory whose XML a text is, if any. XML has no `$facility` to say so. */
export function ownerOfXml(text: string): string | undefined {
  if (!/^\s*</.test(text)) return undefined;
  return Object.entries(OBSERVATORIES).find(
    ([, { element }]) => element && new RegExp(`[<:]${element}[\\s>]`).test(text),
  )?.[0];
}
