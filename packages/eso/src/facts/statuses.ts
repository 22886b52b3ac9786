const MEANINGS: Record<string, string> = {
  P: "partly defined",
  D: "defined",
  R: "in review",
  "+": "accepted",
  "-": "rejected",
  M: "to be repeated",
  A: "aborted",
  X: "executed",
  S: "started",
  C: "completed",
  F: "failed or expired",
  K: "cancelled",
  T: "terminated",
};

/** An `obStatus` in words, such as `D (defined)`. */
export const describeStatus = (status: string): string =>
  Object.hasOwn(MEANINGS, status) ? `${status} (${MEANINGS[status]})` : status;

export const isFinal = (status: string): boolean => ["C", "F", "K", "T"].includes(status);

/** Whether an OB is still to be certified, and so is never observed. */
export const isDraft = (status: string | undefined): boolean => status === "P" || status === "-";
