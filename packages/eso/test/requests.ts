import { ACCOUNT, RUN } from "./phase2.ts";
import { ACQUISITION, SCIENCE } from "./signatures.ts";

export const now = new Date("2027-01-01T00:00:00Z");
export const JPEG = Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, 0x80, 0xff, 0xd9);

/** Options of a client that waits for nothing. Give it a stand-in's `fetch`. */
export const OPTIONS = {
  ...ACCOUNT,
  apiRoot: "http://127.0.0.1:1/api",
  env: {},
  retries: 0,
  recoveryMs: 0,
  settleMs: 0,
};

export const EPHEMERIS = `PAF.HDR.START,
PAF.HDR.END,
INS.EPHEM.RECORD "2027-01-02T03:00:00.000, , 05 00 00.0, -30 00 00.0, 0.001, 0.001, 15.0, 0.000, *"
INS.EPHEM.RECORD "2027-01-02T04:00:00.000, , 05 00 00.3, -30 00 03.6, 0.001, 0.001, 15.0, 0.000, *"
`;

export const PLAIN = {
  run: RUN.progId,
  instrument: "FORS2",
  name: "TOO_SN2026abc",
  target: { name: "SN 2026abc", ra: 75, dec: -30 },
  constraints: { airmass: 2 },
  templates: [
    { templateName: ACQUISITION },
    { templateName: SCIENCE, parameters: { "DET.WIN1.UIT1": 300 } },
  ],
  absoluteTimeConstraints: [{ from: "2027-01-02T00:00", to: "2027-01-02T12:00" }],
};

/** A request with one of everything, and two of what can be doubled. */
export const FULL = {
  ...PLAIN,
  folder: "SN2026abc",
  templates: [
    { templateName: ACQUISITION, files: { "SEQ.REF.FILE1": { name: "ref.paf", text: "REF\n" } } },
    { templateName: SCIENCE, parameters: { "DET.WIN1.UIT1": 300, "SEQ.OFFSETS": [0, 5] } },
    { templateName: SCIENCE, parameters: { "DET.WIN1.UIT1": 60, "INS.FILT1.NAME": "R_SPECIAL" } },
  ],
  siderealTimeConstraints: [{ from: "03:00", to: "07:00" }],
  ephemeris: EPHEMERIS,
  findingCharts: ["wide.jpg", "near.jpg"].map((name) => ({ name, jpeg: JPEG })),
};
