/** When the configuration of the telescope's agent, from which this table comes, was current. */
export const FACTS_DATE = "2026-03-01";

/** The fields of an observation that choose something in the light path. */
export const ELEMENTS = ["filter", "grating", "rotorSpeed"] as const;
export type Element = (typeof ELEMENTS)[number];

export interface InstrumentFacts {
  type: "camera" | "spectrograph" | "polarimeter";
  region: "optical" | "infrared";
  choices: Partial<Record<Element, readonly string[]>>;
  /** Choices that the server still confirms, but that have left the instrument. */
  removed?: readonly string[];
  /** The usual ones. An instrument with just one takes no other. */
  binnings: readonly number[];
  configureS: number;
  readoutS: number;
  /** True where the server confirms requests for an instrument that is gone. */
  isRetired?: boolean;
}

const SLOAN = ["U", "G", "R", "I", "Z"] as const;
const NARROW = ["Halpha6566", "Halpha6634", "Halpha6705", "Halpha6755", "CN"] as const;
const OPTICAL = { region: "optical", binnings: [1, 2], configureS: 10, readoutS: 10 } as const;
const SPECTROGRAPH = { ...OPTICAL, type: "spectrograph", binnings: [1] } as const;

/** By the names that the server knows, in which case matters. */
export const INSTRUMENTS = {
  "IO:O": {
    ...OPTICAL,
    type: "camera",
    choices: { filter: [...SLOAN, "B", "V", ...NARROW] },
    removed: ["Halpha6822"],
    configureS: 5,
    readoutS: 19,
  },
  LOCI: { ...OPTICAL, type: "camera", choices: { filter: SLOAN } },
  RISE: { ...OPTICAL, type: "camera", choices: {}, readoutS: 0.035 },
  LIRIC: {
    ...OPTICAL,
    type: "camera",
    region: "infrared",
    choices: { filter: ["J", "H", "R", "FELH1500"] },
    binnings: [1],
  },
  Sprat: { ...SPECTROGRAPH, choices: { grating: ["red", "blue"] } },
  Moptop: {
    ...OPTICAL,
    type: "polarimeter",
    choices: { filter: ["B", "V", "R", "I", "L"], rotorSpeed: ["slow", "fast"] },
  },
} as const satisfies Record<string, InstrumentFacts>;

/** An instrument that takes requests today. */
export type LtInstrument = keyof typeof INSTRUMENTS;

export const INSTRUMENT_NAMES = Object.keys(INSTRUMENTS) as LtInstrument[];

const FRODO = { ...SPECTROGRAPH, choices: { grating: ["low", "high"] }, isRetired: true };

const KNOWN = new Map<string | undefined, InstrumentFacts>([
  ...Object.entries(INSTRUMENTS),
  ["FrodoSpec-Red", FRODO],
  ["FrodoSpec-Blue", FRODO],
]);

/** Nothing for a name that the server refuses. */
export const factsOf = (name: string | undefined): InstrumentFacts | undefined => KNOWN.get(name);

/** What to use in place of an instrument that has left the telescope. */
export const SUCCESSORS: ReadonlyMap<string, LtInstrument> = new Map([
  ["FrodoSpec-Red", "Sprat"],
  ["FrodoSpec-Blue", "Sprat"],
  ["Meaburn", "Sprat"],
  ["IO:I", "LIRIC"],
  ["RATCam", "IO:O"],
  ["Ringo3", "Moptop"],
]);
