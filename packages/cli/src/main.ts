import { report } from "./failure.ts";
import { takeGlobalOptions } from "./global-options.ts";
import { Session } from "./io/session.ts";
import { runProgram } from "./program.ts";

/**
 * Runs the `aeon` program on the words after its name, and gives its exit code.
 * @example
 * ```ts
 * import { main } from "@aeon/cli";
 *
 * // The same as `aeon facilities --json` in a shell.
 * console.log(await main(["facilities", "--json"])); // 0
 * ```
 */
export async function main(words: readonly string[]): Promise<number> {
  const { rest, format, now } = takeGlobalOptions(words);
  const session = new Session(format);
  try {
    session.begin(now);
    await runProgram(rest, session);
    return session.exitCode;
  } catch (error) {
    return await report(error, session);
  } finally {
    session.end();
  }
}
