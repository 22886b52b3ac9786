import { starterRequest, toRtml } from "@aeon/lt";
import { blocksXml, starterRequest as starterBlocks } from "@aeon/salt";
import { describe, expect, test } from "vitest";
import { hasBrowser, useBrowser } from "../test/browser.ts";
import { OBSERVATORIES } from "./observatories.ts";

test.each(Object.keys(OBSERVATORIES))("every starter of %s passes its check", async (id) => {
  const { instruments, starter, requests } = await OBSERVATORIES[id].load();
  const now = new Date("2026-12-20T12:00Z");
  expect(instruments).not.toEqual([]);
  for (const instrument of instruments) {
    const body = JSON.parse(JSON.stringify(starter(instrument, now)));
    const errors = requests
      .check(body, { now })
      .issues.filter(({ severity }) => severity === "error");
    expect(errors, instrument).toEqual([]);
  }
});

describe.skipIf(!hasBrowser)("the checker, in headless Chromium", () => {
  const visit = useBrowser();

  async function open() {
    const tab = await visit("index.html", "2026-12-20T12:00:00Z");
    const { page } = tab;
    await tab.shown("#outcome").toBe("Valid");
    const edit = async (from, to) =>
      page.fill("#request", (await page.inputValue("#request")).replaceAll(from, to));
    return { ...tab, edit };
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

  test("loads each observatory when it is chosen, and checks its starter", async () => {
    const { page, faults, loaded, soon, shown } = await open();
    expect(loaded.join()).not.toMatch(/\/(lt|salt|saao|eso|gemini)-/);
    for (const [id, { load }] of Object.entries(OBSERVATORIES).slice(1)) {
      const { instruments, starter } = await load();
      const before = await page.inputValue("#request");
      await page.selectOption("#observatory", id);
      await soon(() => page.inputValue("#request")).not.toBe(before);
      await shown("#outcome").toBe("Valid");
      await shown("#requests").toMatch(/^Request 1 takes (an unknown time|(an estimated )?\d)/);
      expect(await page.locator("#instrument option").allTextContents()).toEqual(instruments);
      const body = starter(await page.inputValue("#instrument"), new Date("2026-12-20T12:00Z"));
      expect(await page.inputValue("#request")).toBe(JSON.stringify(body, null, 2));
    }
    expect(loaded.join()).toMatch(/\/lt-/);
    expect(faults).toEqual([]);
  });

  test("follows a dropped file to its observatory, and reads that one's own format", async () => {
    const { page, faults, drop, shown } = await open();
    const request = starterRequest("sprat");
    const text = JSON.stringify({ $facility: "lt", ...request });
    await drop("sprat.json", Buffer.from(`\ufeff${text}`, "utf16le"));
    await shown("#requests").toContain("can run at lt");

    const rtml = toRtml(request, { now: new Date("2026-12-20T12:00Z") });
    await page.fill("#request", rtml.replace("NGC 188", "Polar cluster"));
    await shown("#plot svg").toContain("Polar cluster");
    await page.fill("#request", '{ "$facility": "constructor" }');
    await shown("#outcome").toContain("which this page does not know");
    expect(faults).toEqual([]);
  });

  test("knows a Blocks.xml and RTML by themselves, and reports by line", async () => {
    const { page, faults, drop, edit, shown } = await open();
    const now = new Date("2026-12-20T12:00Z");
    const { xml } = blocksXml(starterBlocks("Salticam", { now }), { now });
    await drop("Blocks.xml", Buffer.from(`\ufeff${xml.replaceAll("\n", "\r\n")}`));
    await shown("#requests").toContain("can run at salt");
    await shown("#outcome").toBe("Valid");
    expect(await page.inputValue("#observatory")).toBe("salt");

    await edit("Priority>", "Priorty>");
    await shown("#issues").toContain("Did you mean <Priority>?");
    await page.click("#issues li:has-text('Priorty') button");
    expect(
      await page.$eval("#request", (box) => box.value.slice(box.selectionStart, box.selectionEnd)),
    ).toMatch(/^<Priorty>/);
    await edit("</BlockSubmission>", "");
    await shown("#outcome").toMatch(/^Line \d+: The XML is broken/);

    await page.fill("#request", toRtml(starterRequest("sprat"), { now }));
    await shown("#requests").toContain("can run at lt");
    expect(faults).toEqual([]);
  });
});
