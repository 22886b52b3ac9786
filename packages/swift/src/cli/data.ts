import { NotFoundError, quote, tableOf } from "@aeon/core";
import { defineCommand, noteReplaced } from "@aeon/core/cli";
import { folder } from "@aeon/core/node";
import { type DataFile, PRODUCTS, SOURCES } from "../calls/archive.ts";
import { parseObsId } from "../facts/obs-id.ts";
import { SERVICE } from "../facts/service.ts";
import { callOptions, connect } from "./shared.ts";

export const data = defineCommand({
  name: "data",
  summary: "List the files of observations, or download them",
  arguments: { obsIds: { summary: "11 digits each", variadic: true } },
  options: {
    product: {
      type: "text",
      placeholder: "KIND",
      choices: PRODUCTS,
      repeatable: true,
      summary: "default: auxil, bat, xrt and uvot",
    },
    source: { type: "text", placeholder: "CENTRE", choices: SOURCES, summary: "default: heasarc" },
    quicklook: { type: "flag", summary: "the quick-look copy, not the archived one" },
    match: { type: "text", summary: "only files with this text in their path" },
    download: { type: "text", placeholder: "DIR", summary: "fetch what this folder lacks" },
    refresh: { type: "flag", summary: "with --download, fetch also what is there" },
  },
  async run({ obsIds, product, source, quicklook, match = "", download, refresh }, context) {
    const { archive } = connect(context);
    const products = product.length > 0 ? product : undefined;
    const files: DataFile[] = [];
    for (const obsId of obsIds.map(parseObsId)) {
      const earlier = files.length;
      for await (const file of archive.search({ obsId, products, source, quicklook }, context)) {
        if (file.name.includes(match)) files.push(file);
      }
      if (files.length === earlier) context.warn(`No file of ${obsId.obsId} was found.`);
    }
    if (download === undefined) {
      return context.print({ json: files, table: tableOf(files, ["name", "description"]) });
    }
    if (files.length === 0) {
      throw new NotFoundError(`There is nothing to download into ${quote(download)}.`, {
        service: SERVICE,
      });
    }
    const options = { ...callOptions(context), refresh };
    const { saved, failed } = await archive.download(files, folder(download), options);
    noteReplaced(saved, context);
    const failures = failed.map(({ name, error }) => ({ name, error: error.message }));
    for (const { name, error } of failures) context.warn(`${name} was not saved. ${error}`);
    if (failures.length > 0) context.setExitCode(3);
    const table = tableOf(saved, ["path", "sizeBytes", "skipped"]);
    await context.print({ json: { saved, failed: failures }, table });
  },
});

export const obsId = defineCommand({
  name: "obs-id",
  summary: "Convert observation ids between their forms, offline",
  arguments: { ids: { summary: "11 digits each", variadic: true } },
  options: { packed: { type: "flag", summary: "the ids are the spacecraft's packed numbers" } },
  run({ ids, packed }, context) {
    const rows = ids.map((id) => parseObsId(packed && /^\d+$/.test(id) ? Number(id) : id));
    const table = tableOf(rows, ["obsId", "targetId", "segment", "packed"]);
    return context.print({ json: rows, table });
  },
});
