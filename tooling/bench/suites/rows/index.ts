import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { type Figure, root } from "@aeon/harness";

const ROWS = 1_000_000;
const RUNS = 3;
const MOST_RATIO = 3;
const MOST_MB = 300;
// A night with a bright Moon in the middle of it.
const QUESTION =
  "--site lsc --start 2025-03-13T16:00:00 --end 2025-03-14T16:00:00 --max-airmass 2 --min-moon 30";

/** Points spread evenly over the sphere, in no order of declination. */
function* list(): Iterable<string> {
  let piece = "name,ra,dec\n";
  for (let index = 0; index < ROWS; index++) {
    const raDeg = ((index * 0.754_877_666_246_693) % 1) * 360;
    const decDeg = (Math.asin(2 * ((index * 0.569_840_290_998_053) % 1) - 1) * 180) / Math.PI;
    piece += `alert ${index},${raDeg.toFixed(6)},${decDeg.toFixed(6)}\n`;
    if (index % 1000 < 999) continue;
    yield piece;
    piece = "";
  }
}

interface Run {
  seconds: number;
  megabytes: number;
  lines: number;
  lastPiece: string;
}

/** A whole process of Node, with its output read through a pipe. */
async function run(...args: string[]): Promise<Run> {
  const began = performance.now();
  const preload = new URL("peak-memory.js", import.meta.url).href;
  const child = spawn(process.execPath, ["--import", preload, ...args]);
  let [lines, lastPiece]: [number, Buffer] = [0, Buffer.of()];
  child.stdout.on("data", (piece: Buffer) => {
    for (let at = piece.indexOf(10); at >= 0; at = piece.indexOf(10, at + 1)) lines++;
    lastPiece = piece;
  });
  const [notes, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  if (code !== 0) throw new Error(notes);
  return {
    seconds: (performance.now() - began) / 1000,
    megabytes: (Number(notes.trim().split("\n").at(-1)) * 1024) / 1e6,
    lines,
    lastPiece: String(lastPiece),
  };
}

const medianS = (runs: Run[]): number =>
  runs.map(({ seconds }) => seconds).sort((a, b) => a - b)[Math.floor(RUNS / 2)] ?? Number.NaN;

export default async function* (): AsyncIterable<Figure> {
  const folder = await mkdtemp(join(tmpdir(), "aeon-bench-"));
  try {
    const file = join(folder, "list.csv");
    await writeFile(file, list());
    const aeon = [join(root, "packages/cli/bin/aeon.js"), "visibility", file, "--json"];
    const [ours, theirs]: [Run[], Run[]] = [[], []];
    for (let turn = 0; turn < RUNS; turn++) {
      ours.push(await run(...aeon, ...QUESTION.split(" ")));
      theirs.push(await run(join(import.meta.dirname, "papaparse.js"), file));
    }
    // Each target has a line, and so has each bracket.
    const isWhole =
      ours.every(({ lines }) => lines === ROWS + 2) &&
      theirs.every(({ lastPiece }) => Number(lastPiece) === ROWS);
    const ratio = medianS(ours) / medianS(theirs);
    yield {
      what: `${ROWS} rows through aeon visibility --json, against papaparse reading the file`,
      measured: `${ratio.toFixed(1)} times as long (${medianS(ours).toFixed(2)} s against ${medianS(theirs).toFixed(2)} s)`,
      target: `at most ${MOST_RATIO} times, and no row lost`,
      met: isWhole && ratio <= MOST_RATIO,
    };
    const megabytes = Math.max(...ours.map((one) => one.megabytes));
    yield {
      what: "Its peak memory",
      measured: `${megabytes.toFixed(0)} MB`,
      target: `under ${MOST_MB} MB`,
      met: megabytes < MOST_MB,
    };
  } finally {
    await rm(folder, { recursive: true });
  }
}
