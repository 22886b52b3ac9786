import type { CallOptions } from "../call-options.ts";
import { AeonError, ServiceError } from "../errors.ts";
import type { StreamedReply, Transport } from "../http/types.ts";
import type { OpenFile, RemoteFile, ResumePoint } from "./types.ts";

/** A file on a web server. */
export interface HttpFile extends Omit<RemoteFile, "open"> {
  /** Relative to the API root, or whole. */
  url: string;
  /** Sends no credentials, even to the service's own origin. */
  anonymous?: boolean;
  /** Gets a fresh URL when a signed one is turned away. */
  renewUrl?(options: CallOptions): Promise<string>;
}

/** What file stores answer to a signature that has expired. */
const EXPIRED = new Set<unknown>([400, 401, 403]);
const GZIP_NAME = /\.(gz|tgz|gzip|svgz)$/i;

async function discard({ chunks }: StreamedReply): Promise<void> {
  for await (const _ of chunks) break;
}

async function* nothing(): AsyncGenerator<Uint8Array> {}

/** Makes a file on a web server downloadable, with resuming by range. */
export function httpFile(transport: Transport, file: HttpFile): RemoteFile {
  const { name, sizeBytes, checksum, test, anonymous, renewUrl } = file;
  let { url } = file;

  async function request(from: ResumePoint, { signal }: CallOptions): Promise<OpenFile> {
    const resuming = from.offsetBytes > 0;
    const reply = await transport.stream({
      path: url,
      safe: true,
      anonymous,
      signal,
      storedAs: GZIP_NAME.test(name) ? "gzip" : "plain",
      accept: resuming ? [416] : [],
      headers: {
        // Ranges and lengths count the bytes on the wire, which should be the file's own.
        "accept-encoding": "identity",
        ...(resuming && { range: `bytes=${from.offsetBytes}-` }),
        ...(resuming && from.version && { "if-range": from.version }),
      },
    });
    const { status, headers, chunks } = reply;
    if (status === 202) {
      await discard(reply);
      const details = { service: transport.service, status, retryable: true };
      throw new ServiceError(`The server does not have ${name} ready yet (HTTP 202).`, details);
    }
    const etag = headers.get("etag");
    const version = (etag?.startsWith('"') ? etag : headers.get("last-modified")) ?? undefined;
    const wasPacked = !/^(identity)?$/i.test(headers.get("content-encoding") ?? "");
    if (status !== 206 && status !== 416) {
      // Its length and version are those of the packed bytes, so nothing can be resumed by them.
      if (wasPacked) return { offsetBytes: 0, chunks };
      const length = headers.get("content-length");
      return { offsetBytes: 0, totalBytes: length ? Number(length) : undefined, version, chunks };
    }
    const range = headers.get("content-range") ?? "";
    const [, start, total] = /^bytes (\d+)-\d+\/(\d+)?/.exec(range) ?? [];
    const changed = from.version && version && from.version !== version;
    if (Number(start) === from.offsetBytes && !changed && !wasPacked) {
      return { ...from, totalBytes: total ? Number(total) : undefined, chunks };
    }
    await discard(reply);
    // The last byte had come, but the file had not yet been checked.
    if (resuming && range === `bytes */${from.offsetBytes}` && !changed) {
      return { ...from, totalBytes: from.offsetBytes, chunks: nothing() };
    }
    if (resuming) return request({ offsetBytes: 0 }, { signal });
    throw new ServiceError(`The server sent only a part of ${name}.`, {
      service: transport.service,
    });
  }

  async function open(from: ResumePoint, options: CallOptions): Promise<OpenFile> {
    try {
      return await request(from, options);
    } catch (error) {
      const expired = error instanceof AeonError && "status" in error && EXPIRED.has(error.status);
      if (!expired || !renewUrl) throw error;
      url = await renewUrl(options);
      return request(from, options);
    }
  }

  return { name, sizeBytes, checksum, test, open };
}
