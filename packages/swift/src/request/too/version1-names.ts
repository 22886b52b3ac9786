/** The fields that version 1.2 names differently. */
export const VERSION1_NAMES = { target_name: "source_name", target_type: "source_type" } as const;
