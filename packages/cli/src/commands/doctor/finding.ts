/** One thing that `aeon doctor` found. Its message is safe to paste. */
export interface Finding {
  /** An error makes the facility not `ok`. */
  severity: "info" | "warning" | "error";
  /** Stable kebab-case name, for programs. */
  code: string;
  message: string;
}

const withSeverity =
  (severity: Finding["severity"]) =>
  (code: string, message: string): Finding => ({ severity, code, message });

export const info = withSeverity("info");
export const warning = withSeverity("warning");
export const fault = withSeverity("error");
