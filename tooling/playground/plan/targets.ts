import type { RaUnit, TargetListOptions } from "@aeon/sky";
import { recall, remember } from "../shared/storage.ts";
import { fieldText } from "./fields.ts";
import { type List, placeIn, type Remark, readList } from "./list.ts";
import { readTyped } from "./typed.ts";

const MOST_BYTES = 64 * 2 ** 20;
const MOST_BYTES_KEPT = 2 ** 20;

interface ListFile {
  name: string;
  /** Absent if the file was refused. */
  bytes?: Uint8Array;
  remark?: Remark;
}

function recallFile(): ListFile | undefined {
  const [name, content] = [recall("file-name"), recall("file")];
  if (name === undefined || content === undefined) return undefined;
  return { name, bytes: Uint8Array.from(content, (byte) => byte.charCodeAt(0)) };
}

function rememberFile(name?: string, bytes?: Uint8Array): boolean {
  const fits = bytes !== undefined && bytes.length <= MOST_BYTES_KEPT;
  const content = fits ? Array.from(bytes, (byte) => String.fromCharCode(byte)) : undefined;
  return remember("file", content?.join("")) && remember("file-name", name) && fits;
}

let file = recallFile();

/** Replaces the list's file, or with none removes it. */
export async function chooseFile(chosen?: File): Promise<void> {
  const isTooLarge = chosen !== undefined && chosen.size > MOST_BYTES;
  // A folder can be dropped too, and cannot be read.
  const content = isTooLarge ? undefined : await chosen?.arrayBuffer().catch(() => undefined);
  const bytes = content && new Uint8Array(content);
  const isKept = rememberFile(chosen?.name, bytes);
  file = chosen && { name: chosen.name, bytes };
  if (!file || isKept) return;
  const why = isTooLarge ? "This page takes up to 64 MiB." : "It could not be read.";
  file.remark = bytes
    ? { severity: "warning", message: `${file.name} will not be here after a reload.` }
    : { severity: "error", message: `${file.name}: ${why}` };
}

function readingOptions(): TargetListOptions {
  const pairs = fieldText("columns")
    .split(",")
    .filter((pair) => pair.trim() !== "")
    .map((pair) => pair.split(/=(.*)/, 2).map((side) => side.trim()));
  return {
    raUnit: (fieldText("ra-unit") || undefined) as RaUnit | undefined,
    frame: fieldText("frame") || undefined,
    columns: pairs.length > 0 ? Object.fromEntries(pairs) : undefined,
  };
}

/** The file's targets, then the typed ones. The reading options are the file's, if there is one. */
export async function gatherTargets(): Promise<List & { fileNote?: string }> {
  const current = file;
  const typed = await readTyped(fieldText("targets"), current ? {} : readingOptions());
  if (!current) return typed;
  const { name, bytes, remark } = current;
  const list: List = bytes
    ? await readList(placeIn(name), bytes, readingOptions())
    : { targets: [], remarks: [] };
  const count = `${list.targets.length} ${list.targets.length === 1 ? "target" : "targets"}`;
  return {
    targets: [...list.targets, ...typed.targets],
    remarks: [...(remark ? [remark] : []), ...list.remarks, ...typed.remarks],
    fileNote: `${name}: ${count}${list.layout ? ` (${list.layout})` : ""}`,
  };
}
