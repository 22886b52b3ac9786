/** The commits that have been released, oldest first. Each is guarded. */
export const RELEASES = ["c127d508148e0452c53eebb3c09d62a64151e1a6"];

/**
 * Findings that only correct a wrong result, each with the reason why no program loses by it.
 * The key is the finding as it is printed.
 */
export const CORRECTIONS: Record<string, string> = {};
