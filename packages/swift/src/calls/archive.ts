import { type ArchiveCapability, downloadAll, httpFile, type RemoteFile } from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/service.ts";
import { entriesOf } from "../reply/entries.ts";
import { type Fields, needed } from "../reply/fields.ts";
import { obsIdField } from "../request/input.ts";
import type { Protocol, Question } from "./protocol/types.ts";

export const PRODUCTS = ["auxil", "bat", "xrt", "uvot", "log", "tdrss", "subthresh"] as const;
export const SOURCES = ["heasarc", "uksdc", "itsdc"] as const;

const dataQuery = z.strictObject({
  /** The observation's id, such as `00035000007`. */
  obsId: obsIdField,
  /** Default: `auxil`, `bat`, `xrt` and `uvot`. The instruments' tools need `auxil`. */
  products: z.array(z.enum(PRODUCTS)).min(1).default(["auxil", "bat", "xrt", "uvot"]),
  /** The American (default), British or Italian data centre. */
  source: z.enum(SOURCES).default("heasarc"),
  /** The quick-look copy, not the archived one. */
  quicklook: z.boolean().default(false),
});

/** Which files of an observation to list. */
export type DataQuery = z.input<typeof dataQuery>;

/** One file of an observation. */
export interface DataFile {
  /** Its place in the observation's tree, and beneath a destination: `00031306080/auxil/…`. */
  name: string;
  /** Where it is downloaded from. */
  url: string;
  /** What the file holds. */
  description: string | null;
  /** Whether it is a preliminary, quick-look product. */
  quicklook: boolean;
  /** The service's own fields. */
  detail: Record<string, unknown>;
}

/** The `archive` capability of Swift. */
export type SwiftArchive = Required<ArchiveCapability<DataQuery, DataFile>>;

function toQuestion({ obsId, products, source, quicklook }: z.output<typeof dataQuery>): Question {
  const chosen = new Set<string>([...products, source]);
  const flags = [...PRODUCTS, "uksdc", "itsdc"].map((flag) => [flag, chosen.has(flag)] as const);
  return {
    path: "swift/data",
    apiName: "Swift_Data",
    both: { quicklook, auxil: chosen.has("auxil") },
    v2: { obs_id: obsId.obsId, ...Object.fromEntries(flags) },
    v1: { obsid: obsId.obsId, ...Object.fromEntries(flags.filter(([, wanted]) => wanted)) },
  };
}

function readFile(entry: Fields): DataFile {
  const folders = entry.text("path")?.split("/").filter(Boolean) ?? [];
  return {
    name: [...folders, needed(entry.text("filename"), "filename")].join("/"),
    url: needed(entry.text("url"), "url"),
    description: entry.text("type"),
    quicklook: entry.flag("quicklook") ?? false,
    detail: entry.all,
  };
}

export function createArchive(protocol: Protocol): SwiftArchive {
  async function* remote(
    files: Iterable<DataFile> | AsyncIterable<DataFile>,
  ): AsyncGenerator<RemoteFile> {
    for await (const { name, url } of files) {
      yield httpFile(protocol.transport, { name, url, anonymous: true });
    }
  }
  return {
    async *search(query, options) {
      const question = toQuestion(parseInput(dataQuery, query, SERVICE));
      yield* entriesOf(await protocol.ask(question, options)).map(readFile);
    },
    download: (files, destination, options) => downloadAll(remote(files), destination, options),
  };
}
