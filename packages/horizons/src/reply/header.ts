import type { HorizonsTable } from "./tables.ts";

/** What stands above a table. */
export type Preamble = Pick<
  HorizonsTable<string, object>,
  "target" | "center" | "frame" | "header" | "objectData"
>;

export const isRule = (line: string): boolean => /^\s*\*{8}/.test(line);
export const isApiLine = (line: string): boolean => /^\s*API (VERSION|SOURCE):/.test(line);

/** The text, without the rules and the API's own lines. */
export const proseOf = (lines: string[]): string =>
  lines
    .filter((line) => !isRule(line) && !isApiLine(line))
    .join("\n")
    .trim();

/** The settings that change what the rows mean, in a copy that has lost its runs of blanks. */
const SQUEEZED_SETTING = /^\s*(Output units|Reference frame|Time zone|Calendar mode) ?:(.*)/;

export function readPreamble(lines: string[]): Preamble {
  const start = lines.findLastIndex((line) => /^\s*Ephemeris \/ /.test(line));
  const header: Record<string, string> = {};
  for (const line of lines.slice(start + 1)) {
    // The colon of a setting is in column 17.
    const [, name, value = ""] =
      /^\s*([A-Z][\w ./-]{15}):(.*)/.exec(line) ?? SQUEEZED_SETTING.exec(line) ?? [];
    if (name) header[name.trim()] = value.split("{")[0]?.trim() ?? "";
  }
  const frame = [header["Reference frame"], header["Coordinate systm"]].filter(Boolean).join(", ");
  return {
    target: header["Target body name"] ?? null,
    center: header["Center body name"] ?? null,
    frame: frame || null,
    header,
    objectData: proseOf(lines.slice(0, Math.max(start, 0))),
  };
}
