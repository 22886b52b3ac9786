import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildPlayground } from "./build.ts";

const executablePath =
  process.env.CHROMIUM ??
  ["chromium", "google-chrome", "chromium-browser"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

describe.skipIf(!executablePath)("the page, in headless Chromium", () => {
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

  async function open() {
    const page = await browser.newPage({ offline: true, viewport: { width: 1400, height: 900 } });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    page.on(
      "request",
      (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()),
    );
    await page.clock.setFixedTime("2026-12-20T12:00:00Z");
    await page.goto(pathToFileURL(join(folder, "index.html")).href);
    const edit = async (from, to) =>
      page.fill("#request", (await page.inputValue("#request")).replaceAll(from, to));
    const shown = (selector) => expect.poll(() => page.textContent(selector), { timeout: 20_000 });
    return { page, faults, edit, shown };
  }

  test("shows the duration and the plot, and problems as they are typed", async () => {
    const { page, faults, edit, shown } = await open();
    await shown("#outcome").toBe("Valid");
    await shown("#requests").toBe(
      "Request 1 takes 3 min 17 s, and can run at coj, cpt, elp, lsc, tfn.",
    );
    await shown("#plot svg").toContain("M42");

    await edit('"NORMAL"', '"NOMRAL"');
    await shown("#issues").toContain('Did you mean "NORMAL"?');
    await page.click("#issues button");
    expect(
      await page.$eval("#request", (box) => box.value.slice(box.selectionStart, box.selectionEnd)),
    ).toBe('"observation_type": "NOMRAL",');
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

    await edit('"NOMRAL",', "");
    await shown("#outcome").toMatch(/^Line \d+: This is not valid JSON/);
    expect(faults).toEqual([]);
  });

  test("can fail on warnings, and allow unknown keys", async () => {
    const { page, edit, shown } = await open();
    await edit('"operator"', '"type": "compound_request", "operator"');
    await shown("#issues").toMatch(/^Warning.*Unknown key "type"/);
    await shown("#outcome").toBe("Valid");
    await page.check("#strict");
    await shown("#outcome").toBe("Not valid");
    await page.check("#allow-unknown");
    await shown("#outcome").toBe("Valid");
  });

  test("keeps a target's name as text", async () => {
    const { page, faults, edit, shown } = await open();
    const name = "<img src=x onerror=window.hit=1>";
    await edit("M42", name);
    await shown("#plot svg").toContain(name);
    await edit('"rp"', `"${name}"`);
    await shown("#issues").toContain(name);
    expect([await page.locator("img").count(), await page.evaluate("window.hit"), faults]).toEqual([
      0,
      undefined,
      [],
    ]);
  });
});
