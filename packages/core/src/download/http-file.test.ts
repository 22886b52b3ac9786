import { randomBytes } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { scratchFolder, serve } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { createTransport } from "../http/transport.ts";
import { folder } from "../node/folder.ts";
import { httpFile } from "./http-file.ts";

const PLAIN = Buffer.from(randomBytes(20_000).toString("hex"));
const PACKED = gzipSync(PLAIN);

/** Serves bytes under a `Content-Encoding`, with ranges. The first reply is cut if asked. */
async function store(bytes, coding, cutAt) {
  const server = await serve(({ headers }, response) => {
    const from = Number(/\d+/.exec(headers.range ?? "")?.[0] ?? 0);
    response.writeHead(from ? 206 : 200, {
      etag: '"1"',
      "content-encoding": coding,
      "content-length": bytes.length - from,
      ...(from && { "content-range": `bytes ${from}-${bytes.length - 1}/${bytes.length}` }),
    });
    if (!cutAt || server.calls.length > 1) response.end(bytes.subarray(from));
    else response.write(bytes.subarray(0, cutAt), () => setTimeout(() => response.destroy(), 300));
  });
  return server;
}

describe.each([
  ["Node's fetch", undefined],
  ["a fetch that wraps it", (url, init) => fetch(url, init)],
])("with %s", (_, fetch) => {
  const save = (url, name, directory = scratchFolder()) =>
    folder(directory)
      .save(httpFile(createTransport({ id: "demo" }, { apiRoot: url, fetch }), { name, url }), {})
      .then(({ path }) => readFileSync(path));

  test.each([
    ["a .gz that is labelled as packed", "a.evt.gz", "gzip", PACKED, PACKED],
    ["a .tgz that is labelled so", "a.tgz", "x-gzip", PACKED, PACKED],
    ["a .gz that is packed again", "a.evt.gz", "gzip", gzipSync(PACKED), PACKED],
    ["a .gz under brotli", "a.evt.gz", "br", brotliCompressSync(PACKED), PACKED],
    ["a plain file under gzip", "a.txt", "gzip", PACKED, PLAIN],
    ["a plain file under deflate", "a.txt", "deflate", deflateSync(PLAIN), PLAIN],
    ["a plain file that is only labelled", "a.txt", "gzip", PLAIN, PLAIN],
    ["a plain file under a character set", "a.txt", "UTF-8", PLAIN, PLAIN],
  ])("%s is saved as stored, also after a cut", async (_, name, coding, sent, stored) => {
    const { url, calls } = await store(sent, coding, 5000);
    expect((await save(url, name)).equals(stored)).toBe(true);
    expect(calls[1].headers.range).toBe(sent === stored ? "bytes=5000-" : undefined);
  });

  test.each([
    ["chunks", "transfer-encoding: chunked\r\n\r\n4\r\nhalf\r\n"],
    ["gzip", `content-encoding: gzip\r\n\r\n${PACKED.toString("latin1", 0, 5000)}`],
  ])("a closing reply whose %s never ended is not kept", async (_, rest) => {
    const { url } = await serve((_call, { socket }) => {
      socket.end(`HTTP/1.1 200 OK\r\nconnection: close\r\n${rest}`, "latin1");
    });
    const directory = scratchFolder();
    await expect(save(url, "a.txt", directory)).rejects.toMatchObject({ retryable: true });
    expect(existsSync(join(directory, "a.txt"))).toBe(false);
  });

  test("a header may hold any bytes", async () => {
    const { url } = await serve((_call, { socket }) => {
      socket.end(
        "HTTP/1.1 200 OK\r\ncontent-disposition: 星.txt\r\nx-by: 星\r\ncontent-length: 2\r\n\r\nok",
      );
    });
    expect(String(await save(url, "a.txt"))).toBe("ok");
  });

  test("a packed refusal is put in words", async () => {
    const headers = { "content-encoding": "gzip" };
    const { url } = await serve(() => ({ status: 404, headers, body: gzipSync("Withdrawn.") }));
    await expect(save(url, "a.gz")).rejects.toThrow("Withdrawn.");
  });
});

test("a note that a file is being prepared is not taken for the file", async () => {
  const { url } = await serve(() => ({ status: 202, body: "Staging from tape." }));
  const file = httpFile(createTransport({ id: "demo" }, { apiRoot: url }), { name: "a.dat", url });
  await expect(file.open({ offsetBytes: 0 }, {})).rejects.toThrow("not have a.dat ready yet");
});
