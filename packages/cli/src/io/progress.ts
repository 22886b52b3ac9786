import type { Progress } from "@aeon/core";

const BAR_CELLS = 20;
const REDRAW_MS = 100;
/** Where stderr is a log, not a terminal. */
const LOG_EVERY_MS = 5000;

function amount(count: number, unit: string | undefined): string {
  return unit === "bytes" ? `${(count / 1e6).toFixed(1)} MB` : `${count}`;
}

function describe({ label, done, total, unit }: Progress): string {
  if (done === undefined) return label;
  const counted = unit && unit !== "bytes" ? ` ${unit}` : "";
  if (!total) return `${amount(done, unit)}${counted}  ${label}`;
  const bar = "█".repeat(Math.round(Math.min(done / total, 1) * BAR_CELLS)).padEnd(BAR_CELLS, "░");
  return `${bar} ${amount(done, unit)} of ${amount(total, unit)}${counted}  ${label}`;
}

/** One line on stderr that shows how far a long call has come. */
export class ProgressLine {
  #drawnAt = performance.now();
  #visible = false;

  show(progress: Progress): void {
    const { isTTY, columns } = process.stderr;
    if (performance.now() - this.#drawnAt < (isTTY ? REDRAW_MS : LOG_EVERY_MS)) return;
    this.#drawnAt = performance.now();
    this.#visible = isTTY;
    const line = describe(progress).replace(/\p{Cc}/gu, " ");
    process.stderr.write(isTTY ? `\r\x1b[K${line.slice(0, (columns || 80) - 1)}` : `${line}\n`);
  }

  clear(): void {
    if (this.#visible) process.stderr.write("\r\x1b[K");
    this.#visible = false;
  }
}
