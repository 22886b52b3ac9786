import { formatTable, ServiceError } from "@aeon/core";
import { type Command, type CommandContext, defineCommand, noteReplaced } from "@aeon/core/cli";
import { readKernel } from "../kernel.ts";
import { MetaKernel, type MetaKernelOptions } from "../node/metakernel.ts";
import { adviceOn } from "../node/missing.ts";
import { pathFlags, toPathOptions } from "./flags.ts";
import { nameOf, showWarnings } from "./text.ts";

const file = { summary: "a metakernel" };
const columns = (...names: string[]): { name: string }[] => names.map((name) => ({ name }));

async function read(
  path: string,
  options: MetaKernelOptions,
  context: CommandContext,
): Promise<MetaKernel> {
  const kernel = readKernel(nameOf(path), await context.readBytes(path));
  if (kernel.text) showWarnings(kernel.text, context);
  const metakernel = new MetaKernel(kernel, { ...options, env: context.env });
  for (const { path, problem } of metakernel.kernels) {
    if (problem) context.warn(`${path} is ${problem}.`);
  }
  return metakernel;
}

export const listCommand: Command = defineCommand({
  name: "list",
  summary: "List a metakernel's kernels, and fetch the missing ones on request",
  arguments: { file },
  options: {
    ...pathFlags,
    download: { type: "flag", summary: "fetch the kernels that are missing or damaged" },
    refresh: { type: "flag", summary: "fetch every kernel again" },
    remote: { type: "text", placeholder: "URL|N", summary: "from here, or the file's Nth, from 0" },
    folder: { type: "text", placeholder: "DIR", summary: "let downloads land only in here" },
    concurrency: { type: "integer", summary: "files fetched at once; by default, 4" },
  },
  async run({ file, refresh, remote: given, folder, concurrency, ...flags }, context) {
    const download = flags.download || refresh;
    const remote = /^\d+$/.test(given ?? "") ? Number(given) : given;
    const metakernel = await read(file, { ...toPathOptions(flags), remote, folder }, context);
    if (download) {
      const { signal, progress: onProgress } = context;
      const { saved, failed } = await metakernel.download({
        concurrency,
        refresh,
        signal,
        onProgress,
      });
      noteReplaced(saved, context);
      for (const { error } of failed) {
        context.note(error.message);
        context.setExitCode(error instanceof ServiceError ? 3 : 1);
      }
      const wanted = `${saved.length + failed.length} ${refresh ? "" : "missing "}kernels`;
      context.note(`Fetched ${saved.length} of ${wanted}.`);
    }
    const { kernels, missing, remotes } = metakernel;
    await context.print({
      json: { kernels, remotes },
      table: { columns: columns("type", "exists", "sizeBytes", "path"), rows: kernels },
    });
    if (missing.length > 0 && !download) {
      const advice = adviceOn(metakernel.symbols, metakernel.remote);
      context.warn(`Missing: ${missing.length} of ${kernels.length}.\n${advice}`);
    }
  },
});

export const infoCommand: Command = defineCommand({
  name: "info",
  summary: "Show a metakernel's comments, symbols, remotes and sizes by type",
  arguments: { file },
  options: { ...pathFlags, hash: { type: "flag", summary: "also hash the content" } },
  async run({ file, hash: wantsHash, ...flags }, context) {
    const metakernel = await read(file, toPathOptions(flags), context);
    const { comments, symbols, remotes, summary } = metakernel;
    const hash = wantsHash ? await metakernel.hash({ signal: context.signal }) : undefined;
    const sum = (key: "count" | "missing" | "sizeBytes"): number =>
      summary.reduce((total, row) => total + row[key], 0);
    const total = { count: sum("count"), missing: sum("missing"), sizeBytes: sum("sizeBytes") };
    const table = {
      columns: columns("type", "count", "missing", "sizeBytes"),
      rows: [...summary, { type: "total", ...total }],
    };
    const facts = [
      ...Object.entries(symbols).map(([name, value]) => `$${name} = ${value}`),
      ...remotes.map((url, index) => `Remote ${index}: ${url}`),
      ...(hash ? [`Hash: ${hash}`] : []),
    ];
    await context.print({
      json: { comments, symbols, remotes, summary, total, hash },
      table,
      text: [comments, facts.join("\n"), formatTable(table)].filter(Boolean).join("\n\n"),
    });
  },
});

export const rewriteCommand: Command = defineCommand({
  name: "rewrite",
  summary: "Write a copy with absolute paths, which CSPICE loads from any directory",
  arguments: { file },
  options: {
    ...pathFlags,
    output: { type: "text", placeholder: "FILE", summary: "by default, standard output" },
  },
  async run({ file, output, ...flags }, context) {
    const metakernel = await read(file, toPathOptions(flags), context);
    const { missing, kernels } = metakernel;
    if (missing.length > 0) context.warn(`Missing: ${missing.length} of ${kernels.length}.`);
    if (output === undefined) {
      const text = metakernel.rewrite();
      return context.format === "text" ? context.write(text) : context.print({ json: { text } });
    }
    await metakernel.save(output);
    return context.print({ json: { path: output }, text: `Wrote ${output}.` });
  },
});
