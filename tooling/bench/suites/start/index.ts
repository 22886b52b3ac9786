import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Figure, mediansInTurnMs, root } from "@aeon/harness";

const AEON = "packages/cli/bin/aeon.js";
const RUNS = 31;
const COMMANDS: [words: string, mostTimes: number][] = [
  ["check examples/spectrum.json", 4],
  ["--help", 3],
  ["night --site lsc", 3],
  ["night --site keck", 3],
];

/** With nothing else in the environment: NODE_EXTRA_CA_CERTS would slow both sides, and flatter. */
const start = (words: string[], env: Record<string, string>) => (): unknown =>
  execFileSync(process.execPath, words, { cwd: root, env });

export default async function* (): AsyncGenerator<Figure> {
  const cache = mkdtempSync(join(tmpdir(), "aeon-start-"));
  try {
    for (const [command, mostTimes] of COMMANDS) {
      const words = [AEON, ...command.split(" ")];
      const [bareMs, cachedMs, uncachedMs] = await mediansInTurnMs(
        [
          start(["-e", "0"], {}),
          start(words, { XDG_CACHE_HOME: cache }),
          start(words, { NODE_DISABLE_COMPILE_CACHE: "1" }),
        ],
        RUNS,
      );
      const times = (ms: number): string => `${(ms / bareMs).toFixed(1)} times`;
      yield {
        what: `A whole process of aeon ${command}, against node -e 0`,
        measured: `${times(cachedMs)} (${cachedMs.toFixed(0)} ms and ${bareMs.toFixed(0)} ms); ${times(uncachedMs)} without the code cache`,
        target: `at most ${mostTimes} times`,
        met: cachedMs <= mostTimes * bareMs,
      };
    }
  } finally {
    rmSync(cache, { recursive: true });
  }
}
