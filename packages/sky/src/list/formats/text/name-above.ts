import { InputError, quote } from "@aeon/core";
import { labelled } from "../../meaning/labels.ts";
import { locate } from "../../meaning/locate.ts";
import { mayResolve } from "../../meaning/names.ts";
import { cellsOf, type Split } from "./delimited.ts";
import type { Finding } from "./layout.ts";
import { isContent } from "./marks.ts";
import { showsPosition, starlist } from "./starlist.ts";

// Lists that give each target two lines: its name, and then its position.

/** A list that is longer may have been cut below a name. */
const FEWEST_CUT = 100;

/** Asks for the next line as long as a row has only its name. */
function withName(split: Split): Split {
  return (row) => {
    const [first = "", second, ...rest] = row.split("\n").filter(isContent);
    if (showsPosition(first)) return split(first);
    if (second === undefined) return undefined;
    if (rest.length > 0) throw new InputError(`${quote(first)} has no position below it.`);
    return split(second)?.with(0, first.trim().replace(/:$/, ""));
  };
}

/** Finds such a list, if each position of the sample has a name above it and none beside it. */
export function findNamesAbove(lines: readonly string[], sample: string[]): Finding | undefined {
  const places = [...sample.keys()].filter((at) => showsPosition(sample[at] ?? ""));
  const names = places.map((at) => sample[at - 1] ?? "");
  const alternates = places.every((at, index) => at === (places[0] ?? 0) + 2 * index);
  // Otherwise the names may stand below their positions, and the first line be a title.
  const endsInPosition = places.at(-1) === sample.length - 1 || sample.length > FEWEST_CUT;
  if (places.length < 2 || !alternates || !endsInPosition || !names.every(mayResolve))
    return undefined;
  const rows = places.map((at) => sample[at] ?? "");
  const { format, columns, split } = starlist(rows, false);
  if (rows.some((row) => cellsOf(split, row)[0] !== "")) return undefined;
  const position = locate(labelled(columns));
  const layout = {
    table: { format, columns },
    position,
    split: withName(split),
    hasNamesAbove: true,
  };
  return { layout, start: lines.indexOf(names[0] ?? ""), hasHeader: false };
}
