import { gzipSync } from "node:zlib";
import { findSite } from "@aeon/sky/sites";
import { describe, expect, test } from "vitest";
import { hasBrowser, useBrowser } from "../test/browser.ts";
import { FIRST_SITE } from "./site.ts";

test("the first site is as the table of sites has it", () => {
  expect(FIRST_SITE).toEqual(findSite(FIRST_SITE.name));
});

describe.skipIf(!hasBrowser)("the planner, in headless Chromium", () => {
  const visit = useBrowser();

  async function open(width?: number) {
    const tab = await visit("plan.html", "2026-12-20T23:10:00Z", width);
    await tab.shown("#count").toBe("6 of 6 observable");
    const names = () => tab.soon(() => tab.page.locator("#rows th").allTextContents());
    return { ...tab, names };
  }

  test("gives the manual's table for Keck, sorts it, and draws what is ticked", async () => {
    const { page, faults, loaded, shown, names } = await open();
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
    const before = loaded.length;
    await page.fill("#site", "keck");
    await page.fill("#date", "2026-12-20");
    await shown("#heading").toContain("Keck (T16), the night of 2026-12-20");
    expect(loaded.length).toBeGreaterThan(before);
    expect(await page.locator("#rows tr:has-text('M42') td:visible").allTextContents()).toEqual(
      "19:49 to 04:08|8.3|1.11|46°|18:07|23:59|05:50|05:35:17|-05:23:28".split("|"),
    );

    await page.click("#headings .ra button");
    await names().toEqual(["M31", "M42", "M81", "Jupiter", "3C 273", "M13"]);
    await page.click("#headings .ra button");
    await names().toEqual(["M13", "3C 273", "Jupiter", "M81", "M42", "M31"]);
    await page.check("#rows tr:has-text('M42') input");
    await shown("#airmass-plot title").toBe("Airmass of M42");

    await page.fill("#site", "kekc");
    await shown("#issues").toMatch(/Did you mean "keck"/i);
    expect([await page.isVisible("#results"), faults]).toEqual([false, []]);
  });

  test("draws only the ticked one of two targets with one name", async () => {
    const { page, names, soon } = await open();
    await page.fill("#targets", "Field 05:35:17 -05:23:28\nField 09:55:33 +69:03:55");
    await names().toEqual(["Field", "Field"]);
    const bold = () => page.locator("#airmass-plot svg path[stroke-width='3']").count();
    const both = await bold();
    await page.locator("#rows input").first().check();
    await soon(bold).toBe(both - 1);
  });

  test("reads a dropped list, settles its doubt, and has it after a reload", async () => {
    const { page, faults, shown, drop, names } = await open();
    await page.fill("#targets", "");
    await drop("list.csv.gz", gzipSync("name,ra,dec\nHigh,5.5,20\nSouth,6,-80\nBad,5,95\n"));
    await shown("#count").toBe("1 of 2 observable");
    await shown("#issues").toMatch(/list.csv.gz, line 4: /);
    await shown("#issues").toContain("“RA unit” hours");
    await page.click("summary");
    await page.selectOption("#ra-unit", "hours");
    await shown("#rows .ra").toBe("05:30:00");

    await page.reload();
    await shown("#rows .ra").toBe("05:30:00");
    await page.check("#only-observable");
    await names().toEqual(["High"]);
    await page.click("#remove-file");
    await names().toEqual([]);
    expect(faults).toEqual([]);
  });

  test("follows the clock through the night, and moves on after sunrise", async () => {
    const { page, shown } = await open();
    await shown("#rows .now").toBe("1.32 ↓3.2 h W");
    await page.clock.install({ time: "2026-12-21T07:00:00Z" });
    await page.reload();
    await shown("#clocks").toContain("UTC07:00");
    await shown("#heading").toContain("2026-12-20");
    await page.clock.fastForward("02:00:00");
    await shown("#heading").toContain("2026-12-21");
    expect(await page.isVisible("#rows .now")).toBe(false);
  });

  test("keeps names as text, and a long list within a phone's width", async () => {
    const { page, faults, shown, drop } = await open(360);
    const name = "<img src=x onerror=window.hit=1>";
    const rows = Array.from({ length: 300 }, (_, index) => `Field ${index},${index},70`);
    await drop(`${name}.csv`, Buffer.from(`name,ra,dec\n${name},80,20\n${rows.join("\n")}`));
    for (const place of ["#file-note", "#rows", "#airmass-plot", "#sky-chart"])
      await shown(place).toContain(name);
    await shown("#airmass-plot").toMatch(/of 307 targets/);
    await page.click("#more");
    expect(await page.locator("#rows tr").count()).toBe(307);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
    const images = await page.locator("img").count();
    expect([images, await page.evaluate("window.hit"), faults]).toEqual([0, undefined, []]);
  });
});
