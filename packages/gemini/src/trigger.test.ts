import { OutcomeUnknownError, RefusedError, siderealTarget, UnsupportedError } from "@aeon/core";
import { contractTests, requestsContractTests } from "@aeon/core/testing";
import { hasReference, referenceText, serve } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { now } from "../test/requests.ts";
import { geminiOcs, urlTrigger } from "./index.ts";
import { starterTrigger } from "./request/trigger.ts";

const email = "observer@example.org";
const trigger = (changes = {}) => ({
  prog: "GN-2027A-Q-102",
  obsnum: 3,
  target: "SN a&b+c",
  ra: "00:42:00",
  dec: "+05:30:00",
  ready: true,
  ...changes,
});
const window = { windowDate: "2027-01-01", windowTime: "04:30", windowDuration: 24 };

describe("the contracts", () => {
  const create = (options, password) => geminiOcs({ ...options, email, password });
  const tests = [
    ...contractTests({
      create,
      safeCall: (client, options) => client.requests.status("GN-2027A-Q-102-4", options),
      unsafeCall: (client, options) => client.requests.submit(trigger(), options),
    }),
    ...requestsContractTests({
      create: (options, password) => create(options, password).requests,
      starters: [trigger(window), starterTrigger("gn"), starterTrigger("gs")],
      now,
      isSubmission: (call) => call.startsWith("POST /too"),
    }),
  ];
  for (const { name, run } of tests) test(name, run);
});

async function scene(answer = { body: "GN-2027A-Q-102-40\n" }) {
  const { url, calls } = await serve(() => answer);
  const env = { AEON_GEMINI_OCS_GN_PASSWORD: "north key", AEON_GEMINI_OCS_PASSWORD: "other" };
  return { calls, ...geminiOcs({ apiRoot: url, email, env }).requests };
}

test("a trigger goes as a form, with the telescope's own key and nothing in the URL", async () => {
  const { calls, submit } = await scene();
  const given = trigger({
    dec: 1e-7,
    exptime: 100,
    posangle: 0,
    window: { start: "+90m", end: "+26h" },
  });
  expect(await submit(given, { now })).toMatchObject({
    id: "GN-2027A-Q-102-40",
    state: "Triggered",
  });
  expect(calls).toMatchObject([{ method: "POST", url: { pathname: "/too", search: "" } }]);
  expect(Object.fromEntries(new URLSearchParams(calls[0].body))).toEqual({
    ...{ prog: "GN-2027A-Q-102", obsnum: "3", email, password: "north key", ready: "true" },
    ...{ target: "SN a&b+c", ra: "10.5", dec: "0.0000001", exptime: "100", posangle: "0" },
    ...{ windowDate: "2027-01-01", windowTime: "01:30", windowDuration: "25" },
  });
  expect((await submit(trigger({ ready: false }))).note).toContain("not triggered");
});

test.each([
  [404, RefusedError, "key is wrong"],
  [403, RefusedError, "not active"],
  [400, OutcomeUnknownError, "after it had cloned"],
  [200, OutcomeUnknownError, "is no id"],
])("a page under HTTP %i is put in words", async (status, kind, words) => {
  const { submit } = await scene({ status, body: "<html><h2>Problem</h2></html>" });
  const error = await submit(trigger()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toContain(words);
});

test.each([
  [{ ready: undefined }, "ready", "required"],
  [{ prog: "G-2027A-0123-Q" }, "prog", "invalid"],
  [{ obs: "Template" }, "obsnum", "one-of"],
  [{ exptime: 1201 }, "exptime", "range"],
  [{ mags: "18.5/r/AB, 17/J/Vega" }, "mags", "invalid"],
  [{ gstarg: "A star" }, "gstarg", "unknown-key"],
  [{ gsra: 10.5, gsdec: 5.5 }, "gsprobe", "required"],
  [{ ...window, windowTime: undefined }, "windowTime", "required"],
  [{ ...window, windowDate: "2027-02-30" }, "windowDate", "invalid"],
  [{ ...window, windowDate: "2026-01-01" }, "windowDate", "window-past"],
  [{ ...window, ra: 280 }, "target", "twilight"],
  [{ elevationType: "airmass", elevationMin: 2, elevationMax: 1.5 }, "elevationMax", "range"],
  [{ dec: -80 }, "target", "not-visible"],
])("the check faults %j", (changes, key, code) => {
  const { issues } = geminiOcs().requests.check(trigger(changes), { now });
  expect(issues.map(({ path, code }) => [path[0], code])).toEqual([[key, code]]);
});

test("a trigger as other clients write it, all in text, is sent as the server wants it", async () => {
  const { calls, submit } = await scene();
  const texts = { obsnum: "3", ready: "True", note: "", windowTime: "04:30:00", posangle: "90.0" };
  await submit(trigger({ ...window, ...texts }), { now });
  const { note, ...sent } = Object.fromEntries(new URLSearchParams(calls[0].body));
  expect([note, sent]).toMatchObject([undefined, { ready: "true", windowTime: "04:30" }]);
  expect((await submit(trigger({ ready: "False" }))).state).toBe("On Hold");
});

test("a starter keeps the target's magnitudes, and its telescope", () => {
  const magnitudes = Object.entries({ "r'": 18.5, r: 19, G: 18, J: 17 }).map(([band, value]) => ({
    band,
    value,
  }));
  const target = siderealTarget({ name: "A", ra: 10, dec: 0, magnitudes });
  expect(starterTrigger("gs", { target, exposureTimesS: [90] })).toMatchObject({
    mags: "18.5/r/AB,17/J/Vega",
    exptime: 90,
    window: { start: "now", end: "+7d" },
  });
  expect(() => starterTrigger("gs", { proposal: "GN-2027A-Q-1" })).toThrow("other telescope");
});

test("validate and cancel send nothing", async () => {
  const { calls, validate, cancel } = await scene();
  await expect(validate(trigger())).rejects.toThrow(UnsupportedError);
  await expect(cancel("GN-2027A-Q-102-4")).rejects.toThrow(UnsupportedError);
  expect(calls).toEqual([]);
});

test("proper motion is applied before sending", () => {
  const star = siderealTarget({ name: "A", ra: 10, dec: 0, pmRaMasYr: 0, pmDecMasYr: 3600 });
  const years = (Date.now() - Date.UTC(2000, 0, 1, 12)) / 31_557_600_000;
  expect(urlTrigger(star, { prog: "GN-1", ready: true }).dec).toBeCloseTo(years / 1000, 5);
});

test.skipIf(!hasReference)("status reads a real list of observations", async () => {
  const { calls, status } = await scene({ body: referenceText("gemini/ocs-odbbrowser.xml") });
  expect(await status("GS-2023B-Q-102-3")).toMatchObject({
    state: "Observed",
    done: true,
    detail: { tooPriority: "Standard" },
  });
  await expect(status("GS-2023B-Q-102-999")).rejects.toThrow("does not list");
  expect(calls[0].url.search).toBe("?programReference=GS-2023B-Q-102");
});
