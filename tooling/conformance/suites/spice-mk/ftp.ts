import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Progress } from "@aeon/core";
import type { Figure, Python } from "@aeon/harness";
import { MetaKernel } from "@aeon/spice-mk/node";

const SIZE_BYTES = 32 * 2 ** 20;

/** Random bytes behind an empty directory: a download is kept only if its structure is whole. */
function randomSpk(): Buffer {
  const content = randomBytes(SIZE_BYTES).fill(0, 0, 3 * 1024);
  content.write("DAF/SPK ");
  content.write("LTL-IEEE", 88);
  // The sizes of a summary, then the first and the last summary record.
  for (const [at, value] of [
    [8, 2],
    [12, 6],
    [76, 2],
    [80, 2],
  ] as const)
    content.writeInt32LE(value, at);
  return content;
}

/** Stops a download from a real FTP server halfway, and starts it again. */
export async function resumeByFtp(peer: Python, folder: string): Promise<Figure> {
  const served = join(folder, "served");
  const content = randomSpk();
  mkdirSync(served);
  writeFileSync(join(served, "big.bsp"), content);
  writeFileSync(join(folder, "ftp.tm"), "\\begindata\nKERNELS_TO_LOAD = 'big.bsp'\n");

  const server = spawn(peer.executable, [join(import.meta.dirname, "ftp.py"), served]);
  try {
    const [port] = await once(server.stdout, "data");
    const mk = new MetaKernel(join(folder, "ftp.tm"), {
      remote: `ftp://127.0.0.1:${Number(port)}/`,
    });
    const controller = new AbortController();
    const stopHalfway = ({ done = 0 }: Progress): void => {
      if (done > SIZE_BYTES / 2) controller.abort();
    };
    await mk.download({ signal: controller.signal, onProgress: stopHalfway }).catch(() => {});
    const path = join(folder, "big.bsp");
    const keptBytes = existsSync(path) ? Number.NaN : statSync(`${path}.part`).size;

    const reached: number[] = [];
    await mk.download({ onProgress: ({ done = 0 }) => reached.push(done) });
    const isSame = readFileSync(path).equals(content);
    return {
      what: "a download from pyftpdlib, stopped and started again",
      measured: `${keptBytes} bytes kept, went on at ${reached[0]}, ${isSame ? "same" : "other"} content`,
      target: "resumed, same content",
      met: isSame && keptBytes > 0 && (reached[0] ?? 0) > keptBytes,
    };
  } finally {
    server.kill();
  }
}
