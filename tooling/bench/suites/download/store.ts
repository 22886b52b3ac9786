import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream/promises";

const BLOCK = randomBytes(4_000_000);

/** An archive of one frame, with its file store. */
export interface Store extends Disposable {
  archiveRoot: string;
  fileUrl: string;
  md5: string;
  /** The offset at which each download began. */
  offsets: number[];
}

function* bytes(from: number, sizeBytes: number): Generator<Buffer> {
  for (let at = from; at < sizeBytes; at += BLOCK.length - (at % BLOCK.length)) {
    yield BLOCK.subarray(at % BLOCK.length).subarray(0, sizeBytes - at);
  }
}

/** Serves a file of any size from one block of memory, so that the server costs little. */
export async function startStore(sizeBytes: number): Promise<Store> {
  const hash = createHash("md5");
  for (const block of bytes(0, sizeBytes)) hash.update(block);
  const md5 = hash.digest("hex");
  const offsets: number[] = [];

  const server = createServer(({ url, headers }, response) => {
    if (url !== "/file") {
      const frame = { id: 1, filename: "large.fits", url: fileUrl, version_set: [{ md5 }] };
      return void response.end(JSON.stringify({ results: [frame] }));
    }
    const from = Number(/\d+/.exec(headers.range ?? "")?.[0] ?? 0);
    offsets.push(from);
    response.writeHead(from ? 206 : 200, {
      "content-length": sizeBytes - from,
      ...(from && { "content-range": `bytes ${from}-${sizeBytes - 1}/${sizeBytes}` }),
    });
    // A client that is killed ends this early.
    pipeline(bytes(from, sizeBytes), response).catch(() => {});
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const archiveRoot = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const fileUrl = `${archiveRoot}file`;
  const stop = (): void => server.close().closeAllConnections();
  return { archiveRoot, fileUrl, md5, offsets, [Symbol.dispose]: stop };
}
