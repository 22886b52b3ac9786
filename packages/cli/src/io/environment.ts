import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { decodeText, type Environment } from "@aeon/core";

/** The `AEON_*` settings of `.env` in the working folder. */
export function readDotEnv(): Environment {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(".env");
  } catch {
    // Also a folder of that name, as Python users often have.
    return {};
  }
  // A folder that one merely stands in may give settings, but not code to run.
  const settings = Object.entries(parseEnv(decodeText(bytes).text)).filter(
    ([name]) => name.startsWith("AEON_") && name !== "AEON_PLUGINS",
  );
  return Object.fromEntries(settings);
}

/** Whether a setting that is in effect came from `.env`. The real environment wins over it. */
export const isFromDotEnv = (name: string): boolean => process.env[name] === undefined;
