import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { type Figure, medianMs, python } from "@aeon/harness";
import { planner, type WindowColumns } from "@aeon/sky";

const site = { code: "lsc", latitudeDeg: -30.167383, longitudeDeg: -70.804789, heightM: 2198 };
// A night with a bright Moon in the middle of it.
const query = {
  start: "2025-03-13T16:00:00",
  end: "2025-03-14T16:00:00",
  maxAirmass: 2,
  minMoonDeg: 30,
};
const GRID_S = 300;
const ROWS = 1_000_000;

/** Points spread evenly over the sphere, in no order of declination. */
function sphere(count: number): { raDeg: Float64Array; decDeg: Float64Array } {
  const spread = (step: number): Float64Array =>
    Float64Array.from({ length: count }, (_, index) => (index * step) % 1);
  return {
    raDeg: spread(0.754_877_666_246_693).map((turn) => turn * 360),
    decDeg: spread(0.569_840_290_998_053).map((part) => (Math.asin(2 * part - 1) * 180) / Math.PI),
  };
}

const solve = (targets: ReturnType<typeof sphere>): WindowColumns =>
  planner(site, query).batch(targets);

function* csv(): Iterable<string> {
  const { raDeg, decDeg } = sphere(ROWS);
  let piece = "name,ra,dec\n";
  for (const [index, ra] of raDeg.entries()) {
    piece += `alert ${index},${ra.toFixed(6)},${decDeg[index]?.toFixed(6)}\n`;
    if (index % 1000 < 999) continue;
    yield piece;
    piece = "";
  }
}

async function streamRows(): Promise<Figure> {
  const { start, end, maxAirmass, minMoonDeg } = query;
  const options = `--site lsc --start ${start} --end ${end} --max-airmass ${maxAirmass} --min-moon ${minMoonDeg}`;
  const began = performance.now();
  const child = spawn(process.execPath, [
    ...["--import", new URL("peak-memory.js", import.meta.url).href],
    join(import.meta.dirname, "../../../../packages/cli/bin/aeon.js"),
    ...`visibility - --json ${options}`.split(" "),
  ]);
  Readable.from(csv()).pipe(child.stdin);
  let lines = 0;
  child.stdout.setEncoding("utf8").on("data", (chunk: string) => {
    lines += chunk.split("\n").length - 1;
  });
  const [notes, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  const megabytes = (Number(notes.trim().split("\n").at(-1)) * 1024) / 1e6;
  const seconds = (performance.now() - began) / 1000;
  // Each target has a line, and so has each bracket.
  const rows = lines - 2;
  return {
    what: "Peak memory of aeon visibility --json",
    measured: `${megabytes.toFixed(0)} MB for ${rows} rows, in ${seconds.toFixed(1)} s`,
    target: `under 300 MB for ${ROWS} rows`,
    met: code === 0 && rows === ROWS && megabytes < 300,
  };
}

export default async function* (): AsyncIterable<Figure> {
  const [small, large] = [sphere(10_000), sphere(100_000)];
  const peer = await python("3.12", join(import.meta.dirname, "sky-bench.txt")).run<{
    ms: number;
    observable: boolean[];
  }>(join(import.meta.dirname, "peer.py"), {
    site,
    query,
    raDeg: [...small.raDeg],
    decDeg: [...small.decDeg],
  });
  const began = performance.now();
  const { totalS } = solve(small);
  const firstMs = performance.now() - began;
  const smallMs = await medianMs(() => solve(small), 15);
  yield {
    what: "10,000 targets for 24 hours, against astroplan's is_observable",
    measured: `${(peer.ms / smallMs).toFixed(0)} times faster (${smallMs.toFixed(1)} ms against ${peer.ms.toFixed(0)} ms; first call ${firstMs.toFixed(0)} ms)`,
    target: "100 times",
    met: peer.ms / smallMs >= 100,
  };

  const differing = [...totalS].filter((seconds, index) => seconds > 0 !== peer.observable[index]);
  const unexplained = differing.filter((seconds) => seconds === 0 || seconds >= GRID_S).length;
  yield {
    what: "Targets with another verdict than astroplan's",
    measured: `${unexplained}, and ${differing.length - unexplained} whose window falls between its grid points`,
    target: "0",
    met: unexplained === 0,
  };

  const largeMs = await medianMs(() => solve(large), 7);
  yield {
    what: "100,000 targets against 10,000",
    measured: `${(largeMs / smallMs).toFixed(1)} times as long (${largeMs.toFixed(0)} ms)`,
    target: "linear: at most 15 times",
    met: largeMs / smallMs <= 15,
  };
  yield await streamRows();
}
