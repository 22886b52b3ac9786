import { existsSync } from "node:fs";
import { tableOf } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import type { GenericKernel } from "../facts/catalogue.ts";
import { genericKernels } from "../facts/generic-kernels.generated.ts";
import { cachePath, fetchKernel, requireGenericKernel } from "../node/cache.ts";

export const kernelsCommand: Command = defineCommand({
  name: "kernels",
  summary: "List NAIF's generic kernels, and which are in the cache",
  arguments: { word: { summary: "only those with this in their path", optional: true } },
  run({ word = "" }, context) {
    const rows = Object.entries<GenericKernel>(genericKernels)
      .filter(([, { path }]) => path.toLowerCase().includes(word.toLowerCase()))
      .map(([name, kernel]) => ({
        name,
        ...kernel,
        cached: existsSync(cachePath(kernel, context.env)),
      }));
    const columns = ["name", "approxBytes", "cached", "needs", "coverage"];
    return context.print({ json: rows, table: tableOf(rows, columns) });
  },
});

export const fetchCommand: Command = defineCommand({
  name: "fetch",
  summary: "Download generic kernels into the cache",
  arguments: { names: { summary: "such as de440s.bsp", variadic: true } },
  options: {
    refresh: { type: "flag", summary: "also those that are cached" },
    withNeeds: { type: "flag", summary: "also the kernels that hold their frames and names" },
  },
  async run({ names, refresh, withNeeds }, context) {
    const { env, signal, progress: onProgress } = context;
    const needed = names.flatMap((name) => requireGenericKernel(name).needs ?? []);
    const needs = [...new Set(needed)].filter((name) => !names.includes(name));
    const paths: string[] = [];
    for (const kernel of [...names, ...(withNeeds ? needs : [])].map(requireGenericKernel)) {
      paths.push(await fetchKernel(kernel, { refresh, env, signal, onProgress }));
    }
    await context.print({ json: { paths, needs }, text: paths.join("\n") });
    if (needs.length === 0) return;
    const absent = needs.filter((name) => !existsSync(cachePath(requireGenericKernel(name), env)));
    const offer = ` Get what is missing with \`aeon spice fetch ${absent.join(" ")}\`, or add --with-needs.`;
    context.note(
      `For frames and names, also load ${needs.join(", ")}.${absent.length > 0 ? offer : ""}`,
    );
  },
});
