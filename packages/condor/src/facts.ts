export const SERVICE = "condor";

export const FILTERS = [
  "g'",
  "r'",
  "i'",
  "L",
  "HeII",
  "[OIII]",
  "HeI",
  "Halpha",
  "[NII]",
  "[SII]",
  "empty",
] as const;
export const TRANSFER_STATUSES = ["pending", "in process", "completed"] as const;

/** A filter of the array. */
export type CondorFilter = (typeof FILTERS)[number];
