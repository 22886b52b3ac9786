// Made up for tests, in the shapes that ESO's clients read.

export const [ACQUISITION, SCIENCE] = ["FORS2_img_acq", "FORS2_img_obs_crsplit"];

interface Parameter {
  name: string;
  type: string;
  default?: unknown;
  allowedValues?: object;
}

export const SIGNATURES: Record<string, Parameter[]> = {
  [ACQUISITION]: [
    { name: "TEL.GS1.ALPHA", type: "coord", default: "0.", allowedValues: { values: ["ra"] } },
    { name: "SEQ.REF.FILE1", type: "paramfile", default: "" },
  ],
  [SCIENCE]: [
    {
      name: "DET.WIN1.UIT1",
      type: "number",
      allowedValues: { ranges: [{ min: 0.25, max: 3600 }] },
    },
    { name: "SEQ.NEXPO", type: "integer", default: 1 },
    { name: "SEQ.OFFSETS", type: "numlist", default: [0] },
    {
      name: "INS.FILT1.NAME",
      type: "keyword",
      default: "V",
      allowedValues: { values: ["V", "R_SPECIAL"] },
    },
  ],
};

export const CONSTRAINTS = {
  observingConstraints: [
    { name: "airmass", type: "float", range: { min: 1, max: 5 } },
    { name: "skyTransparency", type: "string", values: ["Photometric", "Clear"] },
  ],
};
