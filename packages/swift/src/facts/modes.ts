/** The XRT's modes, and their numbers. */
export const XRT_MODES = {
  Auto: 0,
  Null: 1,
  ShortIM: 2,
  LongIM: 3,
  PUPD: 4,
  LRPD: 5,
  WT: 6,
  PC: 7,
  Raw: 8,
  Bias: 9,
  PC_150: 150,
  PC_200: 200,
  Manual: 255,
} as const;

/** A mode of the XRT. Observers choose among `PC`, `WT` and `Auto`. */
export type XrtMode = keyof typeof XRT_MODES;

export const XRT_MODE_NAMES = Object.keys(XRT_MODES) as XrtMode[];

/** The UVOT mode that leaves the filter to the planners. */
export const FILTER_OF_THE_DAY = "0x9999";

/** The name of an XRT mode given by name or number. */
export function xrtModeName(mode: unknown): XrtMode | undefined {
  const text = typeof mode === "string" || typeof mode === "number" ? `${mode}`.trim() : "";
  return XRT_MODE_NAMES.find((name) => name === text || `${XRT_MODES[name]}` === text);
}

/** A 16-bit UVOT or BAT mode as `0x30ed`, from its number or from text such as `0x30ED: six`. */
export function hexMode(mode: unknown): string | undefined {
  const digits = typeof mode === "string" && /^(0x[\da-f]+(?=$|:)|\d+$)/i.exec(mode.trim());
  const code = digits ? Number(digits[0]) : mode;
  const fits = typeof code === "number" && Number.isInteger(code) && code >= 0 && code <= 0xffff;
  return fits ? `0x${code.toString(16).padStart(4, "0")}` : undefined;
}
