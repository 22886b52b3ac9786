import { type ChildProcess, execFile } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import type { Figure } from "@aeon/harness";
import { type Store, startStore } from "./store.ts";

const AEON = resolve(import.meta.dirname, "../../../../packages/cli/bin/aeon.js");
const LARGE_BYTES = 2e9;
const ROUNDS = 5;
const TARGET_RATIO = 1.25;
const REPORT_USAGE = `data:text/javascript,process.on("exit", () => console.error("usage", JSON.stringify(process.resourceUsage())))`;

const run = promisify(execFile);

function aeon(store: Store, folder: string): Promise<{ stderr: string }> & { child: ChildProcess } {
  const words = ["lco", "frames", "--request-id", "1", "--download", folder];
  const env = { AEON_LCO_ARCHIVE_ROOT: store.archiveRoot };
  return run(process.execPath, ["--import", REPORT_USAGE, AEON, ...words], { env, cwd: tmpdir() });
}

async function timed<Value>(work: Promise<Value>): Promise<Value & { seconds: number }> {
  const start = performance.now();
  return { ...(await work), seconds: (performance.now() - start) / 1000 };
}

const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;

const usageIn = (stderr: string): NodeJS.ResourceUsage =>
  JSON.parse(/usage (.*)/.exec(stderr)?.[1] ?? "");

const peakMb = (stderr: string): number => (usageIn(stderr).maxRSS * 1024) / 1e6;

function ourProcessorS(stderr: string): number {
  const { userCPUTime, systemCPUTime } = usageIn(stderr);
  return (userCPUTime + systemCPUTime) / 1e6;
}

/** The sum of what the shell's `times` prints. */
const shellProcessorS = (stdout: string): number =>
  [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, m, s]) => sum + 60 * Number(m) + Number(s),
    0,
  );

async function* race(store: Store, folder: string): AsyncGenerator<Figure> {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const curl = await timed(
      run("sh", ["-c", `curl -s --noproxy '*' ${store.fileUrl} | md5sum; times`]),
    );
    if (!curl.stdout.startsWith(store.md5)) throw new Error("curl did not get the file.");
    rounds.push({ curl, ours: await timed(aeon(store, folder)) });
    rmSync(folder, { recursive: true });
  }
  const curlS = median(rounds.map(({ curl }) => curl.seconds));
  const oursS = median(rounds.map(({ ours }) => ours.seconds));
  const processorS = [
    median(rounds.map(({ ours }) => ourProcessorS(ours.stderr))),
    median(rounds.map(({ curl }) => shellProcessorS(curl.stdout))),
  ].map((seconds) => `${seconds.toFixed(1)} s`);
  yield {
    what: "2 GB to disk with its MD5, against curl | md5sum",
    measured: `${(oursS / curlS).toFixed(2)}× (${oursS.toFixed(2)} s, ${curlS.toFixed(2)} s; processor time ${processorS.join(", ")})`,
    target: `at most ${TARGET_RATIO}×`,
    met: oursS <= TARGET_RATIO * curlS,
  };

  using smaller = await startStore(LARGE_BYTES / 4);
  const smallMb = peakMb((await aeon(smaller, folder)).stderr);
  const largeMb = median(rounds.map(({ ours }) => peakMb(ours.stderr)));
  rmSync(folder, { recursive: true });
  yield {
    what: "peak memory for 2 GB, and for 0.5 GB",
    measured: `${largeMb.toFixed(0)} MB, ${smallMb.toFixed(0)} MB`,
    target: "less than 1.25× as much",
    met: largeMb < 1.25 * smallMb,
  };
}

async function resumeAfterKill(store: Store, folder: string): Promise<Figure> {
  const sizeOf = (name: string): number =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0;
  const first = aeon(store, folder);
  const ended = first.catch(() => {});
  while (sizeOf("large.fits.part") < LARGE_BYTES / 2 && first.child.exitCode === null) {
    await setTimeout(20);
  }
  first.child.kill("SIGKILL");
  await ended;
  const visible = sizeOf("large.fits") > 0;
  await aeon(store, folder);
  const offset = store.offsets.at(-1) ?? 0;
  const right = (await run("md5sum", [join(folder, "large.fits")])).stdout.startsWith(store.md5);
  return {
    what: "2 GB killed half way, and run again",
    measured: `went on from ${(offset / 1e9).toFixed(2)} GB; md5sum ${right ? "agrees" : "differs"}`,
    target: "resumed, right, and unseen until whole",
    met: offset >= LARGE_BYTES / 2 && right && !visible,
  };
}

export default async function* download(): AsyncGenerator<Figure> {
  using store = await startStore(LARGE_BYTES);
  const folder = mkdtempSync(join(tmpdir(), "aeon-download-"));
  try {
    yield* race(store, folder);
    yield await resumeAfterKill(store, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
