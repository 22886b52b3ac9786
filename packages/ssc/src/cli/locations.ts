import { InputError } from "@aeon/core";
import { type CommandContext, defineCommand } from "@aeon/core/cli";
import { joinPieces } from "../calls/locations/fetch.ts";
import type { Locations } from "../reply/locations/parse.ts";
import type { Track } from "../reply/locations/track.ts";
import { present } from "../reply/values.ts";
import type { LocationsInput } from "../request/kinds.ts";
import { printFiles } from "./files.ts";
import { orbitFigure } from "./orbit-figure.ts";
import {
  FILE_SUMMARY,
  type RequestSource,
  readRequestFile,
  requestOptions,
  runRequest,
  showWarnings,
} from "./request-file.ts";
import { printJson, rowPrinter } from "./track-output.ts";

const hasSamples = ({ timeMs }: Track): boolean => timeMs.length > 0;

function commaList(values: readonly string[]): string[] | undefined {
  return values.length > 0
    ? values.flatMap((value) => value.split(",")).map((item) => item.trim())
    : undefined;
}

async function chooseSource(
  file: string | undefined,
  query: Record<string, unknown>,
  context: CommandContext,
): Promise<RequestSource> {
  if (file === undefined) {
    if (query.satellites && query.start && query.end) return { value: query };
    throw new InputError("Give a request file, or --satellite, --start and --end.");
  }
  if (Object.keys(query).length === 0) return readRequestFile("locations", file, context);
  throw new InputError(
    "A request comes from a file or from flags such as --satellite, not from both.",
  );
}

/** Prints rows as they come. Gives the whole result, with its tracks only if they are to be kept. */
async function follow(
  pieces: AsyncIterable<Locations>,
  keepTracks: boolean,
  context: CommandContext,
): Promise<Locations> {
  const printRows = context.format === "json" ? undefined : rowPrinter(context);
  const kept: Locations[] = [];
  for await (const piece of pieces) {
    showWarnings(piece.warnings, context);
    for (const track of piece.satellites.filter(hasSamples)) await printRows?.(track);
    kept.push(keepTracks ? piece : { ...piece, satellites: [] });
  }
  return joinPieces(kept);
}

export const locations = defineCommand({
  name: "locations",
  summary: "Show where satellites were or will be",
  arguments: { file: { summary: FILE_SUMMARY, optional: true } },
  options: {
    satellite: {
      type: "text",
      placeholder: "ID",
      repeatable: true,
      summary: "such as iss or mms1,mms2",
    },
    start: { type: "time", summary: "the first time" },
    end: { type: "time", summary: "the last time" },
    system: {
      type: "text",
      placeholder: "NAME",
      repeatable: true,
      summary: "gse (the default), geo, gm, gsm, sm, geitod or geij2000",
    },
    resolutionFactor: { type: "integer", summary: "keep one sample in N" },
    listing: { type: "flag", summary: "ask for a text file in place of columns" },
    splitDays: { type: "number", placeholder: "DAYS", summary: "the span of one call; default 30" },
    plot: { type: "text", placeholder: "FILE.svg", summary: "also draw the orbit" },
    ...requestOptions,
  },
  async run(values, context) {
    const { start, end, resolutionFactor, splitDays, plot } = values;
    const query = present({
      satellites: commaList(values.satellite),
      start,
      end,
      systems: commaList(values.system),
      resolutionFactor,
      listing: values.listing || undefined,
    });
    const source = await chooseSource(values.file, query, context);
    await runRequest<LocationsInput>(
      "locations",
      source,
      values,
      context,
      async (client, request) => {
        const { now, signal, progress: onProgress } = context;
        const pieces = client.streamLocations(request, { now, signal, onProgress, splitDays });
        const isJson = context.format === "json";
        const result = await follow(pieces, isJson || plot !== undefined, context);
        if (result.files.length > 0) await printFiles(client, result, values, context);
        else if (isJson) await printJson(result, context);
        if (plot !== undefined)
          await context.plot(plot, orbitFigure(result.satellites.filter(hasSamples)));
      },
    );
  },
});
