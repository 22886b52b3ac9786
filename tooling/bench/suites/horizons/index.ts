import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Figure, medianCpuMs, python } from "@aeon/harness";
import { parseHorizons } from "@aeon/horizons";
import { observerReply, ROWS, vectorsReply } from "./replies.ts";

const RUNS = 7;
const LEAST_RATIO = 8;

/** Each with one column by both parsers' names, which must agree in every row. */
const CASES = [
  { kind: "vectors", make: vectorsReply, queryType: "vectors", ours: "vzKmS", theirs: "vz" },
  {
    kind: "observer",
    make: observerReply,
    queryType: "ephemerides",
    ours: "rangeAu",
    theirs: "delta",
  },
];

export default async function* horizons(): AsyncIterable<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "horizons-astroquery.txt"));
  const folder = await mkdtemp(join(tmpdir(), "aeon-bench-"));
  try {
    for (const { kind, make, queryType, ours, theirs } of CASES) {
      const [text, file] = [make(), join(folder, `${kind}.txt`)];
      await writeFile(file, text);
      const aeonMs = await medianCpuMs(() => parseHorizons(text), RUNS);
      const astroquery = await peer.run<{ medianMs: number; values: number[] }>(
        join(import.meta.dirname, "peer.py"),
        { file, queryType, column: theirs, runs: RUNS },
      );
      const table = parseHorizons(text);
      const rows = "rows" in table ? table.rows : [];
      const agreeing = rows.filter((row, at) => row[ours] === astroquery.values[at]).length;
      const ratio = astroquery.medianMs / aeonMs;
      yield {
        what: `Processor time to parse ${ROWS} rows of ${kind}, beside astroquery`,
        measured: `${ratio.toFixed(1)} times faster (${aeonMs.toFixed(0)} ms against ${astroquery.medianMs.toFixed(0)} ms); ${agreeing} rows agree`,
        target: `at least ${LEAST_RATIO} times, and all agree`,
        met: ratio >= LEAST_RATIO && agreeing === ROWS,
      };
    }
  } finally {
    await rm(folder, { recursive: true });
  }
}
