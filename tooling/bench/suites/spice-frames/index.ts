import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Figure, python, root } from "@aeon/harness";
import { openSpice } from "@aeon/spice/node";
import { byTurns } from "../spice/turns.ts";

const ROTATIONS = 100_000;
const SPAN_S = 3e7;
const LEAST_RATIO = 5;
const SCRIPT = join(import.meta.dirname, "cspice.py");
const REQUIREMENTS = join(import.meta.dirname, "../../../conformance/suites/spice/spiceypy.txt");
const NAIF_PCK = join(root, "../shared/reference/spice/text/pck00011.tpc");

/** Each gives the share of the span at which the nth time lies. */
const ORDERS = {
  "in order": (n: number): number => n / ROTATIONS,
  scattered: (n: number): number => (n * 0.618_033_988_749_895) % 1,
};

async function* speeds(folder: string): AsyncIterable<Figure> {
  const peer = python("3.12", REQUIREMENTS);
  const files = await peer.run<Record<"text" | "binary" | "attitude", string[]>>(SCRIPT, {
    folder,
  });
  const periodic = (existsSync(NAIF_PCK) ? ["IAU_MARS", "IAU_MOON"] : []).map((frame) => {
    return { what: "a text PCK with periodic terms", kernels: [NAIF_PCK], frame };
  });
  const cases = [
    { what: "a text PCK", kernels: files.text, frame: "IAU_EARTH" },
    ...periodic,
    { what: "a binary PCK", kernels: files.binary, frame: "ITRF93" },
    { what: "a type 3 CK", kernels: files.attitude, frame: "PROBE" },
  ];
  const output = new Float64Array(9 * ROTATIONS);
  const times = join(folder, "times");
  for (const { what, kernels, frame } of cases) {
    const { rotations } = await openSpice(kernels);
    for (const [order, share] of Object.entries(ORDERS)) {
      const ets = Float64Array.from({ length: ROTATIONS }, (_, n) => share(n) * SPAN_S);
      writeFileSync(times, ets);
      const { oursMs, theirsMs, last } = await byTurns(
        () => rotations("J2000", frame, ets, output),
        (runs) => peer.run(SCRIPT, { kernels, frame, times, runs }),
      );
      const agrees = last.every((x, k) => Math.abs((output.at(k - 9) ?? 0) - x) < 1e-10);
      const ratio = theirsMs / oursMs;
      const each = (ms: number): string => `${Math.round((ms * 1e6) / ROTATIONS)} ns`;
      yield {
        what: `J2000 to ${frame} from ${what}, ${order}`,
        measured: `${ratio.toFixed(1)} times as fast as pxform (${each(oursMs)} against ${each(theirsMs)} a rotation)`,
        target: `${LEAST_RATIO} times, with the same result`,
        met: agrees && ratio >= LEAST_RATIO,
      };
    }
  }
}

export default async function* (): AsyncIterable<Figure> {
  const folder = mkdtempSync(join(tmpdir(), "aeon-frames-"));
  try {
    yield* speeds(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
