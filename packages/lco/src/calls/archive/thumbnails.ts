import {
  type CallOptions,
  type Destination,
  type DownloadOptions,
  type DownloadReport,
  downloadAll,
  httpFile,
  pathSegment,
  type RemoteFile,
  type Transport,
} from "@aeon/core";
import { type Connection, encodeFilters, type Filters, type FilterTable } from "@aeon/ocs";
import * as z from "zod";

export const thumbnailStyles = {
  width: { type: "integer", summary: "in pixels; default 200" },
  height: { type: "integer", summary: "in pixels; default 200" },
  label: { type: "text", summary: "text to put on the picture" },
  color: { type: "boolean", summary: "combine the request's R, V and B frames" },
  median: { type: "boolean", summary: "apply a median filter" },
  percentile: { type: "number", summary: "the level shown as white; default 99.5" },
  quality: { type: "integer", summary: "of the JPEG, up to 100; default 80" },
} as const satisfies FilterTable;

/** How a thumbnail should look. */
export type ThumbnailStyle = Filters<typeof thumbnailStyles>;

const thumbnailSchema = z.lazy(() =>
  z.looseObject({
    /** Of a JPEG. It is signed, and expires. */
    url: z.string(),
    /** The id of the frame's proposal. */
    propid: z.string().nullish(),
  }),
);

/** A picture that the service has made of a frame. */
export type Thumbnail = z.output<typeof thumbnailSchema>;

/** Pictures of frames. A frame is named by its id, or its `basename`. */
export interface LcoThumbnails {
  /** Gives the link to a frame's picture. */
  get(frame: number | string, style?: ThumbnailStyle, options?: CallOptions): Promise<Thumbnail>;
  /** Saves each as `FRAME.jpg`, unless that is there already, in whatever style, and `refresh` is not set. */
  download(
    frames: readonly (number | string)[],
    destination: Destination,
    options?: DownloadOptions & {
      /** How the pictures are drawn. */
      style?: ThumbnailStyle;
    },
  ): Promise<DownloadReport>;
}

export function createThumbnails({ read }: Connection, store: Transport): LcoThumbnails {
  const get: LcoThumbnails["get"] = async (frame, style, { signal } = {}) => {
    const query = encodeFilters(thumbnailStyles, style);
    return read(thumbnailSchema, { path: `${pathSegment(frame)}/`, query, signal });
  };

  function toFile(frame: number | string, style: ThumbnailStyle | undefined): RemoteFile {
    const name = `${frame}.jpg`;
    return {
      name,
      async open(from, options) {
        const { url } = await get(frame, style, options);
        return httpFile(store, { name, url }).open(from, options);
      },
    };
  }

  return {
    get,
    download(frames, destination, { style, ...options } = {}) {
      const files = frames.map((frame) => toFile(frame, style));
      return downloadAll(files, destination, options);
    },
  };
}
