import { DAY_MS, formatDec, formatDuration, formatRa, type TimeWindow } from "@aeon/core";
import { type Report, type SiteOutlook, secondsIn } from "./report.ts";
import { toMinute } from "./times.ts";

const CELLS = 48;
const CELLS_PER_LABEL = 12;
const MOST_WINDOWS_LISTED = 8;
const [BRIGHT, DARK, OBSERVABLE] = ["·", "░", "█"];

/** Marks every cell that a window touches, so that even a short one shows. */
function paint(cells: string[], windows: TimeWindow[], range: TimeWindow, mark: string): string[] {
  const cellAt = (time: Date): number =>
    (secondsIn({ start: range.start, end: time }) / secondsIn(range)) * CELLS;
  for (const { start, end } of windows)
    cells.fill(mark, Math.floor(cellAt(start)), Math.ceil(cellAt(end)));
  return cells;
}

function ruler(range: TimeWindow): string {
  const lengthMs = secondsIn(range) * 1000;
  return Array.from({ length: CELLS / CELLS_PER_LABEL }, (_, step) => {
    const time = toMinute(
      new Date(range.start.getTime() + (lengthMs * step * CELLS_PER_LABEL) / CELLS),
    );
    const label =
      lengthMs <= DAY_MS
        ? time.slice(11)
        : lengthMs <= 8 * DAY_MS
          ? `${time.slice(5, 13)}h`
          : time.slice(0, 10);
    return `|${label}`.padEnd(CELLS_PER_LABEL);
  })
    .join("")
    .trimEnd();
}

function details({ windows, obstacle, next }: SiteOutlook): string[] {
  if (obstacle) {
    return [
      obstacle.message,
      next ? `Next observable ${toMinute(next)}.` : "Not observable within a year.",
    ];
  }
  const lines = windows.slice(0, MOST_WINDOWS_LISTED).map((window) => {
    const length = windows.length > 1 ? `  ${formatDuration(secondsIn(window))}` : "";
    return `${toMinute(window.start)} to ${toMinute(window.end)}${length}`;
  });
  const more = windows.length - lines.length;
  return more > 0 ? [...lines, `and ${more} more, which --csv lists`] : lines;
}

/**
 * For people: a bar for each target and site, above its windows or the reason for none.
 * @param dark - By site code.
 */
export function timelineReport(
  range: TimeWindow,
  constraints: string,
  dark: Map<string, TimeWindow[]>,
): Report {
  const indent = " ".repeat(Math.max(...[...dark.keys()].map((code) => code.length)) + 4);
  const skies = new Map(
    [...dark].map(([code, windows]) => [
      code,
      paint(Array(CELLS).fill(BRIGHT), windows, range, DARK),
    ]),
  );
  return {
    head: [
      `${toMinute(range.start)} to ${toMinute(range.end)} UTC: ${constraints}`,
      `${OBSERVABLE} observable  ${DARK} dark  ${BRIGHT} too bright\n`,
      `${indent}${ruler(range)}\n`,
    ].join("\n"),
    entry({ name, raDeg, decDeg, sites }) {
      let text = `${name.replace(/\p{Cc}/gu, " ")}  ${formatRa(raDeg)} ${formatDec(decDeg)}\n`;
      for (const outlook of sites) {
        const { site, windows, obstacle } = outlook;
        const bar = paint([...(skies.get(site) ?? [])], windows, range, OBSERVABLE).join("");
        const total = windows.reduce((sum, window) => sum + secondsIn(window), 0);
        text += `${`  ${site}`.padEnd(indent.length)}${bar}  ${obstacle ? `none: ${obstacle.constraint}` : formatDuration(total)}\n`;
        for (const line of details(outlook)) text += `${indent}${line}\n`;
      }
      return text;
    },
    between: "\n",
    tail: "",
  };
}
