/** The flags of every command that judges a request. Their values are those of `CheckOptions`. */
export const verdictOptions = {
  strict: { type: "flag", summary: "fail on warnings too" },
  allowUnknown: { type: "flag", summary: "let unknown keys pass; every other rule applies" },
} as const;
