import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { buildPlayground } from "../build.ts";

const executablePath =
  process.env.CHROMIUM ??
  ["chromium", "google-chrome", "chromium-browser"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

export const hasBrowser = executablePath !== undefined;

/** Builds the pages and starts a browser for a suite. Gives the way to open a page from disk. */
export function useBrowser() {
  let browser: Browser;
  let folder: string;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "aeon-page-"));
    await buildPlayground(folder);
    // No name resolves, so neither the page nor the browser itself can reach a host.
    browser = await chromium.launch({
      executablePath,
      args: ["--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server", "--disable-quic"],
    });
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  return async (name: string, now: string, width = 1440) => {
    const page = await browser.newPage({ offline: true, viewport: { width, height: 900 } });
    onTestFinished(() => page.close());
    const [faults, loaded] = [[], []];
    page.on("pageerror", (error) => faults.push(error));
    page.on("request", (request) =>
      (/^(file|data):/.test(request.url()) ? loaded : faults).push(request.url()),
    );
    await page.clock.setFixedTime(now);
    await page.goto(pathToFileURL(join(folder, name)).href);

    const soon = (read) => expect.poll(read, { timeout: 20_000 });
    const shown = (selector) => soon(() => page.textContent(selector));
    async function drop(name: string, content: Uint8Array) {
      const dataTransfer = await page.evaluateHandle(
        ({ name, bytes }) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([Uint8Array.from(bytes)], name));
          return transfer;
        },
        { name, bytes: [...content] },
      );
      await page.dispatchEvent("main", "drop", { dataTransfer });
    }
    return { page, faults, loaded, soon, shown, drop };
  };
}
