import type { CommandContext } from "@aeon/core/cli";

/** Keeps text from files and services from steering the terminal. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t](?<!\r(?=\n))/gu, " ");

/** JSON escapes most control characters, but not these, of which a terminal obeys several. */
const escapeHighControls = (json: string): string =>
  json.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);

/** Any piece of standard output, made harmless. Text for a pipe stays whole: it may be a file. */
export function harmless(text: string, format: CommandContext["format"]): string {
  if (format === "json") return escapeHighControls(text);
  return format === "csv" || process.stdout.isTTY ? printable(text) : text;
}

/** A value as JSON that is safe to show. */
export const printableJson = (value: unknown): string =>
  escapeHighControls(`${JSON.stringify(value, null, 2)}`);
