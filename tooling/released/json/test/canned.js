import { aeon, serve } from "@aeon/test-kit";
import { test } from "vitest";

/**
 * Runs each line against a server with one reply, for commands that a release's tests leave out.
 * The replies are made up. They need only be good enough for the released program to print a result.
 * @param variables - Those that name the service's roots.
 * @param rows - The words, the reply as JSON or as text, and what goes to standard input.
 */
export function cannedRuns(variables, rows) {
  for (const [line, reply = {}, input] of rows) {
    test(line, async () => {
      const { url } = await serve(() =>
        typeof reply === "string" ? { body: reply } : { json: reply },
      );
      const roots = Object.fromEntries(variables.map((name) => [`AEON_${name}_ROOT`, url]));
      const env = {
        ...roots,
        AEON_LCO_TOKEN: "abc",
        AEON_CONDOR_TOKEN: "abc",
        AEON_SWIFT_PROTOCOL: "1.2",
      };
      await aeon([...line.split(" "), "--now=2026-12-20"], {
        env,
        stdin: typeof input === "string" ? input : JSON.stringify(input),
      });
    });
  }
}
