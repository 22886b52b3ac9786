import { InputError } from "@aeon/core";
import { scanXml, type XmlListener } from "@aeon/core/xml";
import type { Archive } from "./zip.ts";

// The parts of a workbook that its sheets refer to (ECMA-376, part 1, section 18).

const MOST_STRINGS = 2_000_000;
const LONGEST_STRINGS = 2 ** 26;

/** How a number is shown: as itself, as a time with hours, or as minutes and seconds alone. */
export type Shown = "number" | "hours" | "minutes";

/** Scans a part, if the workbook has it, and pauses after each piece. */
export async function* scanning(
  archive: Archive,
  path: string,
  listener: Partial<XmlListener>,
): AsyncIterable<void> {
  const pieces = archive.get(path.toLowerCase())?.();
  if (!pieces) return;
  const scanner = scanXml({ open() {}, close() {}, ...listener }, (problem) => {
    throw new InputError(`In the workbook's ${path}: ${problem}`);
  });
  const decoder = new TextDecoder();
  for await (const piece of pieces) yield scanner.write(decoder.decode(piece, { stream: true }));
  scanner.end();
}

async function scan(archive: Archive, path: string, listener: Partial<XmlListener>): Promise<void> {
  for await (const _ of scanning(archive, path, listener));
}

/** The sheets that are not hidden, in their order. */
export async function sheetsOf(archive: Archive): Promise<{ name: string; path: string }[]> {
  const paths = new Map<string | undefined, string>();
  await scan(archive, "xl/_rels/workbook.xml.rels", {
    open: (_, { Id, Target = "" }) =>
      paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`),
  });
  const sheets: { name: string; path: string }[] = [];
  await scan(archive, "xl/workbook.xml", {
    open(element, { name = "", state = "visible", ...rest }) {
      const id = Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1];
      const path = paths.get(id);
      if (element !== "sheet" || !path || state !== "visible") return;
      paths.delete(id);
      sheets.push({ name, path });
    },
  });
  return sheets;
}

/** The texts of the cells, which refer to them by number. */
export async function stringsOf(archive: Archive): Promise<string[]> {
  const strings: string[] = [];
  let [runs, length, isPhonetic] = ["", 0, false];
  await scan(archive, "xl/sharedStrings.xml", {
    open(name) {
      isPhonetic ||= name === "rPh";
    },
    close(name, text) {
      length += text.length;
      if (name === "rPh") isPhonetic = false;
      else if (name === "t" && !isPhonetic) runs += text;
      else if (name === "si") [strings[strings.length], runs] = [runs, ""];
      if (strings.length > MOST_STRINGS || length > LONGEST_STRINGS)
        throw new InputError("The workbook has too much text. Save it as CSV.");
    },
  });
  return strings;
}

function shownBy(id: number, code = ""): Shown {
  const marks = code.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]/gi, "");
  if (/h/i.test(marks) || (id >= 18 && id <= 21) || id === 46) return "hours";
  return /s/i.test(marks) || id === 45 || id === 47 ? "minutes" : "number";
}

/** How each style shows its number. A spreadsheet takes `05:35:17` for a time, and stores 0.2328. */
export async function stylesOf(archive: Archive): Promise<Shown[]> {
  const [codes, styles] = [new Map<string | undefined, string | undefined>(), [] as Shown[]];
  let isForCells = false;
  await scan(archive, "xl/styles.xml", {
    open(name, { numFmtId, formatCode }) {
      if (name === "numFmt") codes.set(numFmtId, formatCode?.slice(0, 255));
      else if (name === "cellXfs") isForCells = true;
      else if (name === "xf" && isForCells)
        styles.push(shownBy(Number(numFmtId), codes.get(numFmtId)));
    },
    close(name) {
      if (name === "cellXfs") isForCells = false;
    },
  });
  return styles;
}
