import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Figure, python, root } from "@aeon/harness";
import {
  checkTextKernel,
  KernelSyntaxError,
  type KernelValues,
  parseTextKernel,
} from "@aeon/spice-mk";
import { MetaKernel } from "@aeon/spice-mk/node";
import { resumeByFtp } from "./ftp.ts";
import { LOSSES, NEAR_LOSSES, randomKernel } from "./texts.ts";

/** What CSPICE made of a file, or null if it refused. */
type Loaded = { variables: Record<string, KernelValues>; files: string[] } | null;
type Content = string | Uint8Array;

const REFERENCE = join(root, "../shared/reference/spice");
/** CSPICE does not round decimals correctly. */
const TOLERANCE = 1e-14;

const peer = python("3.12", join(import.meta.dirname, "../spice/spiceypy.txt"));
const load = (paths: string[]): Promise<Loaded[]> =>
  peer.run(join(import.meta.dirname, "cspice.py"), paths);

const isClose = (ours: unknown, theirs: unknown): boolean =>
  ours === theirs || (typeof ours === "number" && Math.abs(ours / Number(theirs) - 1) < TOLERANCE);

function agrees(content: Content, theirs: Loaded | undefined): boolean {
  try {
    const ours = [...parseTextKernel(content).variables];
    const same = ([name, values]: [string, KernelValues]): boolean =>
      values.length === theirs?.variables[name]?.length &&
      values.every((value, index) => isClose(value, theirs.variables[name]?.[index]));
    return !!theirs && ours.length === Object.keys(theirs.variables).length && ours.every(same);
  } catch (error) {
    if (error instanceof KernelSyntaxError) return theirs === null;
    throw error;
  }
}

function tally(what: string, outcomes: boolean[]): Figure {
  const passed = outcomes.filter(Boolean).length;
  return {
    what,
    measured: `${passed} of ${outcomes.length}`,
    target: "all",
    met: passed === outcomes.length,
  };
}

async function* grammar(folder: string): AsyncIterable<Figure> {
  async function compare(contents: Content[]): Promise<boolean[]> {
    const paths = contents.map((content, index) => {
      writeFileSync(join(folder, `${index}.tk`), content);
      return join(folder, `${index}.tk`);
    });
    const loaded = await load(paths);
    return contents.map((content, index) => agrees(content, loaded[index]));
  }

  const random = [...NEAR_LOSSES, ...Array.from({ length: 2000 }, randomKernel)];
  yield tally("random text kernels read or refused alike", await compare(random));
  if (existsSync(REFERENCE)) {
    const real = readdirSync(REFERENCE, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(?:tls|tpc|tf|ti|tsc)$/.test(name))
      .map((name) => readFileSync(join(REFERENCE, name)));
    yield tally("real text kernels read alike", await compare(real));
  }
  const alike = await compare(Object.values(LOSSES));
  const warranted = Object.entries(LOSSES).map(
    ([code, content], index) => !alike[index] && checkTextKernel(content)[0]?.code === code,
  );
  yield tally("warnings that CSPICE would differ, where it does", warranted);
}

async function rewriting(folder: string): Promise<Figure> {
  const original = join(folder, "original.tm");
  const lines = [
    "PATH_SYMBOLS = 'K'",
    "PATH_VALUES = '/gone'",
    "KERNELS_TO_LOAD = '$K\\a.tpc'",
    "OWN = 1D-7",
  ];
  writeFileSync(original, `\\begindata\r\n${lines.join("\r\n")}`);
  const outcomes = [];
  for (const name of ["x".repeat(200), "it's a dir".repeat(20), "é".repeat(100), "$K", "c++"]) {
    const kernel = join(folder, name, "a.tpc");
    mkdirSync(join(folder, name));
    writeFileSync(kernel, "\\begindata\nA = 1\n");
    const copy = await new MetaKernel(original, { symbols: { K: join(folder, name) } }).temporary();
    const [loaded] = await load([copy.path]).finally(copy.remove);
    outcomes.push(
      isDeepStrictEqual(loaded?.files, [kernel]) && isClose(1e-7, loaded?.variables.OWN?.[0]),
    );
  }
  return tally(
    "rewritten metakernels that CSPICE loads, with folder names of up to 200 bytes",
    outcomes,
  );
}

export default async function* (): AsyncIterable<Figure> {
  const folder = mkdtempSync(join(tmpdir(), "aeon-mk-"));
  try {
    yield* grammar(folder);
    yield await rewriting(folder);
    yield await resumeByFtp(peer, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
