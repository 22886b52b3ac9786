import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Figure, python } from "@aeon/harness";
import { writeReply } from "./reply.ts";

const SAMPLES = 500_000;
const WIDE_INDENT = "\n".padEnd(65);

interface Run {
  seconds: number;
  /** Peak resident memory, less that before the parse. */
  grownBytes: number;
  /** Of the bytes of every column. */
  digest: string;
}

const here = (name: string): string => join(import.meta.dirname, name);
const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

const runAeon = (path: string): Run & { resultBytes: number } =>
  JSON.parse(execFileSync(process.execPath, [here("aeon.js"), path], { encoding: "utf8" }));

export default async function* (): AsyncIterable<Figure> {
  const sscws = python("3.12", here("ssc-bench.txt"));
  const folder = mkdtempSync(join(tmpdir(), "aeon-ssc-"));
  try {
    const [plain, indented] = [join(folder, "plain.xml"), join(folder, "indented.xml")];
    writeReply(plain, SAMPLES);
    writeReply(indented, SAMPLES, WIDE_INDENT);
    const ours = runAeon(plain);
    const theirs = await sscws.run<Run>(here("peer.py"), plain);
    const padded = runAeon(indented);

    const same = ours.digest === theirs.digest && ours.digest === padded.digest;
    yield {
      what: "Values, beside sscws",
      measured: same ? "identical" : "different",
      target: "identical",
      met: same,
    };
    const ratio = theirs.seconds / ours.seconds;
    yield {
      what: `Parsing ${SAMPLES} samples of 8 columns`,
      measured: `${ratio.toFixed(1)}× sscws (${ours.seconds.toFixed(1)} s and ${theirs.seconds.toFixed(1)} s)`,
      target: "at least 3×",
      met: ratio >= 3,
    };
    const [small, large] = [plain, indented].map((path) => megabytes(statSync(path).size));
    yield {
      what: `Memory for a result of ${megabytes(ours.resultBytes)}`,
      measured: `${megabytes(ours.grownBytes)} from ${small} of XML, ${megabytes(padded.grownBytes)} from ${large}; sscws ${megabytes(theirs.grownBytes)} from ${small}`,
      target: "at most a quarter more from the larger XML",
      met: padded.grownBytes <= 1.25 * ours.grownBytes,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
