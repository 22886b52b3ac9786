import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { decodeText, type Environment } from "@aeon/core";

/** The `AEON_*` settings of `.env` in the working folder, beneath the real environment. */
export function readEnvironment(): Environment {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(".env");
  } catch {
    // Also a folder of that name, as Python users often have.
    return process.env;
  }
  // A folder that one merely stands in may give settings, but not code to run.
  const settings = Object.entries(parseEnv(decodeText(bytes).text)).filter(
    ([name]) => name.startsWith("AEON_") && name !== "AEON_PLUGINS",
  );
  return { ...Object.fromEntries(settings), ...process.env };
}
