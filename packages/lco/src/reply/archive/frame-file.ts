import {
  type CallOptions,
  httpFile,
  NotFoundError,
  type RemoteFile,
  type Transport,
} from "@aeon/core";
import type { Frame } from "./frame.ts";

type Version = Frame["version_set"][number];

/** The version that the frame's own URL leads to, which is the latest. */
function currentVersion({ url, version_set }: Frame): Version | undefined {
  const age = ({ created = "" }: Version): number => -Date.parse(created) || 0;
  const latestFirst = version_set.toSorted((one, other) => age(one) - age(other));
  return latestFirst.find((version) => url && version.url === url) ?? latestFirst[0];
}

/** The name under which a frame is saved. */
export function fileNameOf(frame: Frame): string {
  return frame.filename || `${frame.basename || frame.id}${currentVersion(frame)?.extension ?? ""}`;
}

/**
 * Makes a frame downloadable.
 * @param store - A transport that has no token to give away.
 * @param refetch - Gets the frame anew, and with it freshly signed URLs.
 */
export function frameFile(
  frame: Frame,
  store: Transport,
  refetch: (id: number, options: CallOptions) => Promise<Frame>,
): RemoteFile {
  const name = fileNameOf(frame);
  const version = currentVersion(frame);
  const missing = (): NotFoundError =>
    new NotFoundError(`The archive has no file for frame ${frame.id}.`, { service: store.service });
  const url = frame.url || version?.url;
  if (!url) return { name, open: () => Promise.reject(missing()) };

  async function renewUrl(options: CallOptions): Promise<string> {
    const fresh = await refetch(frame.id, options);
    // The frame may have been reduced again, and the checksum is that of the version listed.
    const same = fresh.version_set.find(({ md5 }) => md5 === version?.md5);
    const renewed = (same !== currentVersion(fresh) && same?.url) || fresh.url || same?.url;
    if (!renewed) throw missing();
    return renewed;
  }

  const checksum = version?.md5 ? ({ algorithm: "md5", hex: version.md5 } as const) : undefined;
  return httpFile(store, { name, url, checksum, renewUrl });
}
