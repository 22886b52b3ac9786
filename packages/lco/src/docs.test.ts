import { readdirSync } from "node:fs";
import { runSamples, scratchFolder, serve } from "@aeon/test-kit";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { NOW } from "../test/groups.ts";
import { fakeArchive, fakePortal } from "../test/services.ts";

// The samples' target is not up all year.
beforeEach(() => {
  vi.setSystemTime(NOW);
  return () => vi.useRealTimers();
});

test("the page on LCO", async () => {
  const { env } = await fakeArchive(2);
  expect(await runSamples("docs/facilities/lco.md", env)).toBe("true\n1.fits\n2.fits");
});

test("the page on other portals", async () => {
  const instrument = { class: "1m0", configuration_types: {}, optical_elements: {}, modes: {} };
  const { url } = await serve(({ url }) => ({
    json:
      url.pathname === "/instruments/"
        ? { camera: instrument }
        : { results: [{ id: 7, state: "PENDING" }] },
  }));
  const env = { AEON_SAAO_API_ROOT: url, AEON_SAAO_TOKEN: "abc" };
  expect(await runSamples("docs/facilities/ocs.md", env)).toBe("[ 'CAMERA' ]\n7 PENDING");
});

test("the guide from submission to data", async () => {
  const { env } = await fakeArchive(3);
  const portal = await fakePortal(({ add, sent }) => ({ json: add(sent, { state: "COMPLETED" }) }));
  const home = process.cwd();
  process.chdir(scratchFolder());
  onTestFinished(() => process.chdir(home));
  const settings = { ...env, AEON_LCO_API_ROOT: portal.url };
  const printed = await runSamples("docs/guides/submit-and-fetch.md", settings);
  expect(printed).toBe("COMPLETED\n3 saved, 0 failed");
  expect(readdirSync("data")).toEqual(["1.fits", "2.fits", "3.fits"]);
});

test("the guide on keys and the journal", async () => {
  const { url, posts } = await fakePortal();
  const env = { AEON_LCO_API_ROOT: url, AEON_LCO_TOKEN: "abc", AEON_STATE_DIR: scratchFolder() };
  expect(await runSamples("docs/guides/never-doubled.md", env)).toBe("true true");
  expect(posts()).toBe(1);
});
