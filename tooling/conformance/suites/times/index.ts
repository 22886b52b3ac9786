import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Figure, python, root } from "@aeon/harness";
import { spice } from "@aeon/spice";

const FROM_THE_FIELD = join(root, "../shared/reference/field/spice/str2et-times.json");

/** A microsecond, or two steps of a double where those are longer. */
const toleranceS = (et: number): number => Math.max(1e-6, 2 * Number.EPSILON * Math.abs(et));

export default async function* (): AsyncIterable<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "../spice/spiceypy.txt"));
  const real: [string, number][] = existsSync(FROM_THE_FIELD)
    ? JSON.parse(readFileSync(FROM_THE_FIELD, "utf8"))
    : [];
  const script = join(import.meta.dirname, "str2et.py");
  const texts = real.map(([text]) => text);
  const times = await peer.run<[string, number][]>(script, texts);
  const { toEt } = spice();
  const faults = times.flatMap(([text, et]) => {
    try {
      const missS = Math.abs(toEt(text) - et);
      return missS <= toleranceS(et) ? [] : `${text} is ${missS} s off`;
    } catch (error) {
      return String(error);
    }
  });
  yield {
    what: `Times read as STR2ET reads them, ${real.length} of them from real programs`,
    measured: [`${times.length - faults.length} of ${times.length}`, ...faults.slice(0, 3)].join(
      "; ",
    ),
    target: "all, within 1e-6 s or two steps of a double",
    met: faults.length === 0,
  };
}
