import { majorBody, type TargetListOptions } from "@aeon/sky";
import { type List, placeIn, readList } from "./list.ts";

const LABEL = "Typed";
const MOST_LINES_APART = 200;

const hasErrors = ({ remarks }: List): boolean =>
  remarks.some(({ severity }) => severity === "error");

/** Reads each line as a list of its own. Gives nothing where a header or a remark may govern them. */
async function readApart(lines: string[], options: TargetListOptions): Promise<List | undefined> {
  if (lines.length > MOST_LINES_APART || lines.some((line) => /^\s*#/.test(line))) return undefined;
  const lists: List[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.trim() === "") continue;
    // In its own place, since a target without a name is called after its line.
    const alone = "\n".repeat(index) + line;
    const list = await readList(() => `${LABEL}, line ${index + 1}`, alone, options);
    if (lists.length === 0 && list.targets.length === 0) return undefined;
    lists.push(list);
  }
  return {
    targets: lists.flatMap(({ targets }) => targets),
    remarks: lists.flatMap(({ remarks }) => remarks),
  };
}

/**
 * Reads a pasted list, or lines that were gathered from here and there, each in a form of its own.
 * A planet's name may stand alone on any line.
 */
export async function readTyped(text: string, options: TargetListOptions): Promise<List> {
  const bodies = text.split("\n").flatMap((line) => majorBody(line) ?? []);
  const lines = text.split("\n").map((line) => (majorBody(line) ? "" : line));
  if (lines.join("").trim() === "") return { targets: bodies, remarks: [] };
  const whole = await readList(placeIn(LABEL), lines.join("\n"), options);
  const apart = hasErrors(whole) ? await readApart(lines, options) : undefined;
  const { targets, remarks } = apart && apart.targets.length > whole.targets.length ? apart : whole;
  return { targets: [...targets, ...bodies], remarks };
}
