import {
  type ArchiveCapability,
  type CallOptions,
  type Destination,
  type DownloadOptions,
  type DownloadReport,
  downloadAll,
  type Operation,
  pathSegment,
  type RemoteFile,
  type Reply,
  type Transport,
} from "@aeon/core";
import type { Connection } from "@aeon/ocs";
import * as z from "zod";
import { type Frame, frameSchema } from "../../reply/archive/frame.ts";
import { frameFile } from "../../reply/archive/frame-file.ts";
import {
  type AggregateFilters,
  encodeAggregateFilters,
  type FrameFilters,
} from "../../request/archive/filters.ts";
import { createSearch, type FrameSearchOptions } from "./search.ts";

const aggregateSchema = z.lazy(() => {
  // With no frame to go by, the archive sends null.
  const values = z.preprocess((list) => list ?? [], z.array(z.string()));
  return z.looseObject({
    /** The codes of the sites that have such frames. */
    sites: values,
    /** The codes of their telescopes. */
    telescopes: values,
    /** The codes of their cameras. */
    instruments: values,
    /** Their filters and slits. */
    filters: values,
    /** Their types of configuration. */
    obstypes: values,
    /** The ids of their proposals. */
    proposals: values,
  });
});

const profileSchema = z.lazy(() =>
  z.looseObject({
    /** The account's user name. */
    username: z.string(),
    /** What the account may see. */
    profile: z.looseObject({
      /** The proposals whose frames it may have. */
      proposals: z.array(z.string()).default([]),
    }),
  }),
);

/** The distinct values that frames have. */
export type Aggregate = z.output<typeof aggregateSchema>;
/** Whom the archive takes you for, and whose data you may have. */
export type ArchiveProfile = z.output<typeof profileSchema>;

/** The science archive. Without a token it shows only public data. */
export interface LcoArchive extends ArchiveCapability<FrameFilters, Frame> {
  /** Yields every frame that matches. A code in another case, such as `FA15`, matches too. */
  search(filters?: FrameFilters, options?: FrameSearchOptions): AsyncIterable<Frame>;
  /**
   * Fetches the frames that the destination lacks, and checks each against its MD5.
   * One bad file does not stop the rest: look at `failed` in the report.
   */
  download(
    frames: Iterable<Frame> | AsyncIterable<Frame>,
    destination: Destination,
    options?: DownloadOptions,
  ): Promise<DownloadReport>;
  /** One frame by its id, with a fresh link to its file. */
  getFrame(id: number | string, options?: CallOptions): Promise<Frame>;
  /** The calibrations, and the raw or reduced frames, that go with a frame. */
  related(id: number | string, options?: CallOptions): Promise<Frame[]>;
  /** A frame's FITS header, by keyword. */
  headers(id: number | string, options?: CallOptions): Promise<Record<string, unknown>>;
  /** The sites, cameras, filters and proposals that occur among the matching frames. */
  aggregate(filters?: AggregateFilters, options?: CallOptions): Promise<Aggregate>;
  /** The account that the token belongs to. */
  profile(options?: CallOptions): Promise<ArchiveProfile>;
  /** Any other call to the archive. */
  raw(operation: Operation): Promise<Reply>;
}

export function createArchive(connection: Connection, store: Transport): LcoArchive {
  const { read } = connection;
  const getFrame: LcoArchive["getFrame"] = async (id, { signal } = {}) =>
    read(frameSchema, { path: `frames/${pathSegment(id)}/`, signal });
  const aggregate: LcoArchive["aggregate"] = async (filters = {}, { signal } = {}) => {
    const query = encodeAggregateFilters(filters);
    return read(aggregateSchema, { path: "frames/aggregate/", query, signal });
  };
  const toFile = (frame: Frame): RemoteFile => frameFile(frame, store, getFrame);

  async function* toFiles(frames: AsyncIterable<Frame>): AsyncGenerator<RemoteFile> {
    for await (const frame of frames) yield toFile(frame);
  }

  return {
    search: createSearch(connection, (options) => aggregate({}, options)),

    download(frames, destination, options) {
      const files = Symbol.asyncIterator in frames ? toFiles(frames) : Array.from(frames, toFile);
      return downloadAll(files, destination, options);
    },

    getFrame,

    related: async (id, { signal } = {}) =>
      read(z.array(frameSchema), { path: `frames/${pathSegment(id)}/related/`, signal }),

    async headers(id, { signal } = {}) {
      const schema = z.looseObject({ data: z.record(z.string(), z.unknown()) });
      return (await read(schema, { path: `frames/${pathSegment(id)}/headers/`, signal })).data;
    },

    aggregate,

    async profile({ signal } = {}) {
      connection.requireToken();
      return read(profileSchema, { path: "profile/", signal });
    },

    raw: (operation) => connection.transport.send(operation),
  };
}
