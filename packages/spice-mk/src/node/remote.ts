import {
  type ClientOptions,
  ConfigurationError,
  createTransport,
  httpFile,
  pathSegment,
  type RemoteFile,
} from "@aeon/core";
import { testFor } from "../content/kernel-test.ts";
import { ftpFile } from "./ftp.ts";

/** How to reach a kernel server. The defaults are `AEON_SPICE_TIMEOUT_MS` and the like. */
export type ConnectionOptions = Omit<ClientOptions, "apiRoot">;

const SERVICE = "spice";

/**
 * A kernel on an HTTP(S) or FTP server, for core's `downloadAll`. It carries a test of its structure.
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
  const isFtp = /^ftp/i.test(remote);
  const { username, password } = new URL(remote);
  if (!isFtp && (username || password)) {
    const message =
      "An http or https remote cannot have a user name or password in it. Give one without, with --remote URL (in code, remote).";
    throw new ConfigurationError(message, { service: SERVICE });
  }
  const url = path.split("/").map(pathSegment).join("/");
  const file = isFtp
    ? ftpFile(new URL(url, remote.replace(/\/?$/, "/")), path, options)
    : httpFile(createTransport({ id: SERVICE }, { ...options, apiRoot: remote }), {
        name: path,
        url,
      });
  return { ...file, test: testFor(path) };
}
