import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Figure, python } from "@aeon/harness";
import { openSpice } from "@aeon/spice/node";
import { writeHugeKernel } from "./huge.ts";
import { byTurns } from "./turns.ts";

const STATES = 100_000;
const YEAR_S = 31_557_600;
const SCRIPT = join(import.meta.dirname, "cspice.py");
const REQUIREMENTS = join(import.meta.dirname, "../../../conformance/suites/spice/spiceypy.txt");

const CASES = [
  {
    what: "type 2, Moon from Earth",
    file: "planets",
    target: 301,
    observer: 399,
    years: 20,
    least: 4,
  },
  {
    what: "type 2, Mars (its barycentre) from the Sun",
    file: "planets",
    target: 4,
    observer: 10,
    years: 20,
    least: 4,
  },
  { what: "type 13", file: "written", target: -13, observer: 10, years: 0.9, least: 1 },
  { what: "type 21", file: "written", target: -21, observer: 10, years: 0.9, least: 1 },
] as const;

/** Each gives the share of the span at which the nth time lies. */
const ORDERS = {
  "in order": (n: number): number => n / STATES,
  scattered: (n: number): number => (n * 0.618_033_988_749_895) % 1,
};

async function* speeds(folder: string): AsyncIterable<Figure> {
  const peer = python("3.12", REQUIREMENTS);
  const files = await peer.run<{ planets: string; written: string }>(SCRIPT, { folder });
  const output = new Float64Array(6 * STATES);
  const times = join(folder, "times");
  for (const { what, file, target, observer, years, least } of CASES) {
    const kernel = files[file];
    const { batch } = await openSpice([kernel]);
    for (const [order, share] of Object.entries(ORDERS)) {
      const ets = Float64Array.from({ length: STATES }, (_, n) => share(n) * years * YEAR_S);
      writeFileSync(times, ets);
      const { oursMs, theirsMs, last } = await byTurns(
        () => batch({ target, observer }, ets, output),
        (runs) => peer.run(SCRIPT, { kernel, target, observer, times, runs }),
      );
      const agrees = last.every((x, k) => Math.abs((output.at(k - 6) ?? 0) / x - 1) < 1e-9);
      const ratio = theirsMs / oursMs;
      const each = (ms: number): string => `${Math.round((ms * 1e6) / STATES)} ns`;
      yield {
        what: `${what}, ${order}`,
        measured: `${ratio.toFixed(1)} times as fast as CSPICE (${each(oursMs)} against ${each(theirsMs)} a state)`,
        target: `${least} times, with the same result`,
        met: agrees && ratio >= least,
      };
    }
  }
}

/** Runs a script in a process of its own, whose memory is then its alone. */
function probe<Result>(script: string, ...words: string[]): Result {
  const command = [join(import.meta.dirname, script), ...words];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
}

function* memory(folder: string): Iterable<Figure> {
  const path = join(folder, "huge.bsp");
  writeHugeKernel(path);
  type Usage = { firstStateMs: number; peakBytes: number; heapBytesPerState: number };
  const { firstStateMs, peakBytes, heapBytesPerState } = probe<Usage>("memory.js", path);
  yield {
    what: "a 2.2 GB kernel, opened and then read at 10,000 places",
    measured: `first state after ${firstStateMs.toFixed(0)} ms, peak of ${(peakBytes / 1e6).toFixed(0)} MB for the whole process`,
    target: "under 100 MB",
    met: peakBytes < 100e6,
  };
  yield {
    what: "heap allocated in a type 2 batch",
    measured: `${heapBytesPerState.toFixed(2)} bytes a state`,
    target: "under 1",
    met: heapBytesPerState < 1,
  };
}

export default async function* (): AsyncIterable<Figure> {
  const folder = mkdtempSync(join(tmpdir(), "aeon-spice-"));
  try {
    yield* speeds(folder);
    yield* memory(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
