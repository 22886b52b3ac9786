/** The commits that have been released, oldest first. Each is guarded. */
export const RELEASES = ["c127d508148e0452c53eebb3c09d62a64151e1a6"];

/**
 * Findings that only correct a wrong result, each with the reason why no program loses by it.
 * The key is the finding as it is printed.
 */
export const CORRECTIONS: Record<string, string> = {
  'aeon horizons orbit --json: now fails in horizons/cli/cli 4 "orbit gives a target for the day of --now", run 1':
    "That test asks for 433 and is served another body, which is no longer taken for it.",
  'aeon horizons spk --json: now fails in horizons/cli/cli 5 "spk writes the file", run 1':
    "That test serves 8 bytes as the SPK, and a file that is cut short is no longer written.",
  'aeon ssc kml --json: now fails in ssc/cli/commands 6 "files are downloaded", run 1':
    "That test serves the word zip as a KMZ, which is no longer saved. A real one has its path.",
};
