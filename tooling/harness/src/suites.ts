import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** One measured figure, beside what it should be. */
export interface Figure {
  what: string;
  measured: string;
  target: string;
  met: boolean;
}

/** The default export of `suites/NAME/index.ts`. */
export type Suite = () => AsyncIterable<Figure>;

/** Runs the suites named on the command line, or all. A miss or a failure ends in exit code 1. */
export async function runSuites(folder: string): Promise<void> {
  const known = readdirSync(folder);
  const names = process.argv.length > 2 ? process.argv.slice(2) : known;
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const name of names) {
    console.log(`\n${name}`);
    try {
      if (!known.includes(name)) throw new Error(`Choose from: ${known.join(", ")}.`);
      const suite: { default: Suite } = await import(
        pathToFileURL(join(folder, name, "index.ts")).href
      );
      for await (const { what, measured, target, met } of suite.default()) {
        console.log(`  ${met ? "met " : "MISS"}  ${what}: ${measured} (target: ${target})`);
        if (!met) process.exitCode = 1;
      }
    } catch (error) {
      console.error("  FAILED", error);
      process.exitCode = 1;
    }
  }
}
