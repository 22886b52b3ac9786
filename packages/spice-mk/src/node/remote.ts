import {
  type ClientOptions,
  ConfigurationError,
  createTransport,
  describeHtml,
  httpFile,
  pathSegment,
  quote,
  type RemoteFile,
  ServiceError,
} from "@aeon/core";
import { headText } from "../kernel-type.ts";
import { ftpFile } from "./ftp.ts";

/** How to reach a kernel server. The defaults are `AEON_SPICE_TIMEOUT_MS` and the like. */
export type ConnectionOptions = Omit<ClientOptions, "apiRoot">;

const SERVICE = "spice";

/** Some servers answer for a missing file with a page and status 200. */
async function* refusePage(
  chunks: AsyncIterable<Uint8Array>,
  path: string,
): AsyncGenerator<Uint8Array> {
  let isFirst = true;
  for await (const chunk of chunks) {
    const page = isFirst ? describeHtml(headText(chunk)) : undefined;
    if (page !== undefined) {
      const message = `The server sent an HTML page in place of ${path}: ${quote(page)}.`;
      throw new ServiceError(message, { service: SERVICE });
    }
    isFirst = false;
    yield chunk;
  }
}

/**
 * A kernel on an HTTP(S) or FTP server, for core's `downloadAll`.
 * @param remote - The URL of a folder.
 * @param path - Beneath that folder, with `/` between its parts. It is also the file's name.
 */
export function remoteKernel(
  remote: string,
  path: string,
  options: ConnectionOptions = {},
): RemoteFile {
  if (!/^(?:https?|ftp):\/\//i.test(remote) || !URL.canParse(remote)) {
    const message = "A remote must be the http, https or ftp URL of a folder.";
    throw new ConfigurationError(message, { service: SERVICE });
  }
  const url = path.split("/").map(pathSegment).join("/");
  const file = /^ftp/i.test(remote)
    ? ftpFile(new URL(url, remote.replace(/\/?$/, "/")), path, options)
    : httpFile(createTransport({ id: SERVICE }, { ...options, apiRoot: remote }), {
        name: path,
        url,
      });
  return {
    name: path,
    async open(from, call) {
      const opened = await file.open(from, call);
      return { ...opened, chunks: refusePage(opened.chunks, path) };
    },
  };
}
