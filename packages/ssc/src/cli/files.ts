import { RefusedError, ServiceError, tableOf } from "@aeon/core";
import { type Command, type CommandContext, defineCommand, noteReplaced } from "@aeon/core/cli";
import { folder } from "@aeon/core/node";
import type { SscFacility } from "../calls/facility.ts";
import type { SscFile, SscResult } from "../reply/result.ts";
import type { GraphRequest, KmlRequest } from "../request/pictures.ts";
import {
  FILE_SUMMARY,
  readRequestFile,
  requestOptions,
  runRequest,
  showWarnings,
} from "./request-file.ts";

/** Gives the path of each file that the folder now holds, by name. */
async function save(
  client: SscFacility,
  files: SscFile[],
  directory: string,
  refresh: boolean,
  context: CommandContext,
): Promise<Map<string, string>> {
  const options = { refresh, signal: context.signal, onProgress: context.progress };
  const { saved, failed } = await client.download(files, folder(directory), options);
  noteReplaced(saved, context);
  for (const { path, skipped } of saved) {
    if (skipped)
      context.warn(`${path} was there already, and was left as it is. --refresh replaces it.`);
  }
  for (const { name, error } of failed) {
    context.warn(`${name} was not saved. ${error.message}`);
    context.setExitCode(error instanceof ServiceError || error instanceof RefusedError ? 3 : 2);
  }
  return new Map(saved.map(({ name, path }) => [name, path]));
}

/** Prints a result that consists of files, and fetches them if a folder is given. */
export async function printFiles(
  client: SscFacility,
  result: SscResult,
  { download, refresh }: { download: string | undefined; refresh: boolean },
  context: CommandContext,
): Promise<void> {
  const paths =
    download === undefined
      ? undefined
      : await save(client, result.files, download, refresh, context);
  const files = result.files.map((file) => ({ ...file, path: paths?.get(file.name) }));
  const columns = ["name", "sizeBytes", paths ? "path" : "url"];
  return context.print({ json: { ...result, files }, table: tableOf(files, columns) });
}

function fileCommand(kind: "graphs" | "kml", summary: string): Command {
  return defineCommand({
    name: kind,
    summary,
    arguments: { file: { summary: FILE_SUMMARY } },
    options: requestOptions,
    async run(values, context) {
      const source = await readRequestFile(kind, values.file, context);
      await runRequest<GraphRequest & KmlRequest>(
        kind,
        source,
        values,
        context,
        async (client, request) => {
          const result = await client[kind](request, { now: context.now, signal: context.signal });
          showWarnings(result.warnings, context);
          await printFiles(client, result, values, context);
        },
      );
    },
  });
}

export const graphs = fileCommand(
  "graphs",
  "Have the service draw orbit, map or time-series graphs",
);
export const kml = fileCommand("kml", "Have the service write trajectories and footpoints as KML");
