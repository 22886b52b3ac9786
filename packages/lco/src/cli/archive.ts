import { tableOf } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import { type FacilityFactory, filterOptions, givenFilters } from "@aeon/ocs/cli";
import { thumbnailStyles } from "../calls/archive/thumbnails.ts";
import type { LcoFacility } from "../lco.ts";
import { aggregateFilters } from "../request/archive/filters.ts";
import { downloadInto, downloadOptions, outcomes } from "./download.ts";
import { frameId } from "./frames.ts";

/** The commands that tell about frames without fetching them. */
export function archiveCommands(create: FacilityFactory<LcoFacility>): Command[] {
  return [
    defineCommand({
      name: "headers",
      summary: "Show a frame's FITS header",
      arguments: frameId,
      async run({ id }, context) {
        const { env, signal } = context;
        const json = await create({ env }).archive.headers(id, { signal });
        const rows = Object.entries(json).map(([keyword, value]) => ({
          keyword,
          value: String(value ?? ""),
        }));
        await context.print({ json, table: tableOf(rows, ["keyword", "value"]) });
      },
    }),

    defineCommand({
      name: "aggregate",
      summary: "List the sites, cameras, filters, types and proposals that frames have",
      options: filterOptions(aggregateFilters),
      async run(values, context) {
        const { env, signal } = context;
        const filters = givenFilters(aggregateFilters, values);
        const json = await create({ env }).archive.aggregate(filters, { signal });
        const rows = Object.entries(json).flatMap(([field, list]) =>
          Array.isArray(list) ? list.map((value: unknown) => ({ field, value })) : [],
        );
        await context.print({ json, table: tableOf(rows, ["field", "value"]) });
      },
    }),

    defineCommand({
      name: "archive-profile",
      summary: "Show whose data the archive lets you have",
      async run(_, context) {
        const { env, signal } = context;
        const json = await create({ env }).archive.profile({ signal });
        const rows = [{ username: json.username, proposals: json.profile.proposals }];
        await context.print({ json, table: tableOf(rows, ["username", "proposals"]) });
      },
    }),

    defineCommand({
      name: "thumbnail",
      summary: "Have a JPEG made of a frame",
      arguments: { frame: { summary: "its id or basename" } },
      options: {
        ...filterOptions(thumbnailStyles),
        download: downloadOptions.download,
        refresh: downloadOptions.refresh,
      },
      async run(values, context) {
        const { env, signal } = context;
        const { frame, download } = values;
        const [{ thumbnails }, style] = [create({ env }), givenFilters(thumbnailStyles, values)];
        if (download === undefined) {
          const json = await thumbnails.get(frame, style, { signal });
          return context.print({ json, text: json.url });
        }
        const report = await downloadInto(download, values, context, (destination, options) =>
          thumbnails.download([frame], destination, { ...options, style }),
        );
        const [json] = outcomes(report).values();
        return context.print({ json, text: report.saved[0]?.path ?? "" });
      },
    }),
  ];
}
