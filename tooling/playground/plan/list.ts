import { AeonError, quote } from "@aeon/core";
import {
  majorBody,
  readTargets,
  type SkyTarget,
  type TargetListOptions,
  type TargetSource,
} from "@aeon/sky";

const MOST_ROWS = 10_000;

export interface Remark {
  severity: "error" | "warning";
  message: string;
}

export interface List {
  targets: SkyTarget[];
  remarks: Remark[];
  /** How it was understood, such as `CSV, ICRS`. */
  layout?: string;
}

/** The library's messages name the command's flags, which are fields here. */
const inPageWords = (message: string): string =>
  message
    .replace("one clear position.", "one clear position, and this page looks up no names.")
    .replaceAll("--columns", "“Columns”")
    .replaceAll("--ra-unit", "“RA unit”")
    .replaceAll("--frame", "“Frame”");

/** Says where a remark belongs. */
type Place = (line?: number) => string;

export const placeIn =
  (name: string): Place =>
  (line) =>
    line === undefined ? name : `${name}, line ${line}`;

/** Reads all that can be read. What cannot becomes a remark. */
export async function readList(
  place: Place,
  source: TargetSource,
  options: TargetListOptions,
): Promise<List> {
  const list: List = { targets: [], remarks: [] };
  const remark = (severity: Remark["severity"], message: string, line?: number): void => {
    list.remarks.push({ severity, message: `${place(line)}: ${inPageWords(message)}` });
  };
  const rows = readTargets(source, {
    ...options,
    takesNames: true,
    onWarning: (message) => remark("warning", message),
    onLayout({ format, frame }) {
      list.layout = frame ? `${format}, ${frame}` : format;
    },
  });
  try {
    let count = 0;
    for await (const { line, target, name, problem = "" } of rows) {
      if (++count > MOST_ROWS) {
        remark("error", "Only the first 10,000 rows were read. aeon visibility takes any number.");
        break;
      }
      const found = target ?? majorBody(name ?? "");
      if (found) list.targets.push(found);
      else if (name === undefined) remark("error", problem, line);
      else
        remark(
          "error",
          `No position was found in ${quote(name)}, and this page looks up no names.`,
          line,
        );
    }
  } catch (error) {
    if (!(error instanceof AeonError)) throw error;
    remark("error", error.message);
  }
  return list;
}
