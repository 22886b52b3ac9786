import {
  type Destination,
  type DownloadOptions,
  type DownloadReport,
  InputError,
} from "@aeon/core";
import { type CommandContext, noteReplaced } from "@aeon/core/cli";
import { folder } from "@aeon/core/node";

export const downloadOptions = {
  download: { type: "text", placeholder: "DIR", summary: "fetch the files that DIR lacks" },
  refresh: { type: "flag", summary: "with --download, fetch also what is there" },
  concurrency: { type: "integer", summary: "files fetched at once; default 4" },
} as const;

/** Runs a download into the folder of `--download`, and tells how it went. */
export async function downloadInto(
  directory: string,
  { concurrency, refresh }: Pick<DownloadOptions, "concurrency" | "refresh">,
  context: CommandContext,
  download: (destination: Destination, options: DownloadOptions) => Promise<DownloadReport>,
): Promise<DownloadReport> {
  if (directory === "") throw new InputError("--download needs the name of a folder.");
  const { signal, progress: onProgress } = context;
  const report = await download(folder(directory), { concurrency, refresh, signal, onProgress });
  const { saved, failed } = report;
  noteReplaced(saved, context);
  for (const { name, error } of failed) context.note(`failed: ${name}: ${error.message}`);
  const present = saved.filter(({ skipped }) => skipped).length;
  const outcome = `${saved.length - present} fetched, ${present} already there, ${failed.length} failed`;
  const advice = failed.length > 0 ? " Run this again to fetch only what is missing." : "";
  context.note(`${directory}: ${outcome}.${advice}`);
  if (failed.length > 0) context.setExitCode(3);
  return report;
}

/** What became of each file by its name, as keys to print beside it. */
export function outcomes({ saved, failed }: DownloadReport): Map<string, object> {
  return new Map<string, object>([
    ...saved.map(({ name, path }) => [name, { path }] as const),
    ...failed.map(({ name, error }) => [name, { error: error.message }] as const),
  ]);
}
