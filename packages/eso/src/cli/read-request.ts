import { basename, dirname, resolve } from "node:path";
import { isRecord } from "@aeon/core";
import type { CommandContext, Document } from "@aeon/core/cli";

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Reads a request, with each file that it names in the place of its path. */
export async function readRequestFile(file: string, context: CommandContext): Promise<Document> {
  const document = await context.readDocument(file);
  const { value } = document;
  if (!isRecord(value)) return document;
  const beside = (path: string): string => resolve(dirname(file), path);

  if (typeof value.ephemeris === "string" && /^[^\n]+$/.test(value.ephemeris)) {
    value.ephemeris = await context.readText(beside(value.ephemeris));
  }
  const charts = listOf(value.findingCharts);
  for (const [index, path] of charts.slice(0, 6).entries()) {
    if (typeof path !== "string") continue;
    charts[index] = { name: basename(path), jpeg: await context.readBytes(beside(path)) };
  }
  for (const template of listOf(value.templates)) {
    const files = isRecord(template) && isRecord(template.files) ? template.files : {};
    for (const [name, path] of Object.entries(files)) {
      if (typeof path !== "string") continue;
      files[name] = { name: basename(path), text: await context.readText(beside(path)) };
    }
  }
  return document;
}
