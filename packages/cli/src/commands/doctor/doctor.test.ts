import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  aeon,
  hasReference,
  referenceJson,
  referenceText,
  scratchFolder,
  serve,
} from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findPlugins } from "../../plugins/find.ts";
import { redactMessage, redactUrl } from "./redact.ts";
import { describeSettings } from "./setup.ts";
import { describeRoute } from "./try-read.ts";

const TOKEN = "t0ken-of-the-user";
const PROFILE = { json: { username: "vrubin", tokens: { api_token: TOKEN } } };
const IDS = findPlugins({}).flatMap(({ facilities }) => Object.keys(facilities));

/** Runs with every facility's root on one test server. */
async function doctor(words, answer, { env = {}, path = "", cwd = undefined } = {}) {
  const { url, calls } = await serve(typeof answer === "function" ? answer : () => answer);
  const roots = [...IDS, "dome"].map((id) => [`AEON_${id.toUpperCase()}_API_ROOT`, url + path]);
  for (const kind of ["ARCHIVE", "THUMBNAIL", "WEATHER"])
    roots.push([`AEON_LCO_${kind}_ROOT`, url]);
  const run = await aeon(["doctor", ...words], {
    env: { ...Object.fromEntries(roots), ...env },
    cwd,
  });
  expect(run.stdout).not.toContain("ENOTLOOPBACK");
  return { ...run, url, calls };
}

const faults = ({ findings }) =>
  findings.filter(({ severity }) => severity === "error").map(({ code }) => code);

function pluginWith(source: string): Record<string, string> {
  const folder = join(scratchFolder(), "vrubin");
  mkdirSync(folder);
  const manifest = { name: "dome", exports: { "./cli": "./cli.mjs" } };
  const aeon = { facilities: { dome: "Dome" } };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, aeon }));
  writeFileSync(join(folder, "cli.mjs"), source);
  return { AEON_PLUGINS: folder };
}

test("shows where each setting came from, and signs in with one read", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, ".env"), "AEON_SOAR_RETRIES=1\n");
  const env = { AEON_LCO_TOKEN: TOKEN };
  const { code, stdout, calls, url } = await doctor(["SOAR"], PROFILE, { env, cwd, path: "api/" });
  expect(code).toBe(0);
  expect(stdout.split("\n").slice(2, -1)).toEqual([
    "soar: ok",
    ...["ARCHIVE", "THUMBNAIL", "WEATHER"].map(
      (kind) => `  AEON_LCO_${kind}_ROOT is ${url}, from the environment.`,
    ),
    `  AEON_SOAR_API_ROOT is ${url}api/, from the environment.`,
    "  AEON_SOAR_RETRIES is 1, from .env.",
    "  AEON_LCO_TOKEN is set, from the environment.",
    expect.stringMatching(/The bundled instruments date from 20\d\d-\d\d-\d\d, \d+ days? ago/),
    `  The call goes to ${url} with no proxy.`,
    "  The service answers.",
    "  It accepts the credentials.",
    "  Its reply has the shape that Aeon expects.",
  ]);
  expect(calls.map(({ url }) => url.pathname)).toEqual(["/api/profile/"]);
});

test.each([
  ["sign-in", { status: 401, json: { detail: `vrubin may not use ${TOKEN}` } }],
  ["refused", { status: 400, json: { detail: "vrubin has no profile" } }],
  ["answers", { status: 503, body: "vrubin, come back later" }],
  ["answers", (_, response) => void response.destroy()],
  ["answers", { status: 302, headers: { location: "/login/vrubin?key=k3y" }, body: "" }],
  ["shape", { body: "<html><title>Welcome, vrubin</title>" }],
  ["shape", { json: { username: "u", proposals: "vrubin" } }],
])("%#: finds a fault of %s, and shows nothing private", async (fault, answer) => {
  const options = { env: { AEON_LCO_TOKEN: TOKEN }, path: "~vrubin/k3y/?key=k3y" };
  const { code, stdout, stderr, json } = await doctor(["lco", "--json"], answer, options);
  expect([code, json()[0].ok, faults(json()[0])]).toEqual([3, false, [fault]]);
  expect(stdout + stderr).not.toMatch(/vrubin|t0ken|k3y/);
});

test.each([{ json: { surprise: 1 } }, { body: "<html><title>Down</title>" }])(
  "no probe is content with %j, unless it was not tried",
  async (answer) => {
    const { json, stderr } = await doctor(["--json"], answer);
    expect(stderr).toBe("");
    expect(json().map(({ id }) => id)).toEqual(expect.arrayContaining(["lco", "spice", "wgc"]));
    for (const { id, ok, findings } of json()) {
      const isUntried = findings.some(({ code }) => code === "not-tried");
      expect([id, ok]).toEqual([id, isUntried]);
    }
  },
);

describe.skipIf(!hasReference)("recorded replies", () => {
  test("satisfy the probes, each with one call", async () => {
    const recorded = {
      "/instruments/": referenceText("lco/instruments-2025-04.json"),
      "/horizons.api": referenceText("horizons/object/mars.txt"),
      "/targets/": referenceText("neofixer/targets-I52-num2.json"),
      "/lsk/naif0012.tls": referenceText("spice/text/naif0012.tls"),
      "/observatories": referenceText("ssc/observatories/all.response.xml"),
      "/seasons": referenceText("usno/seasons-2026.json"),
      "/kernel-sets": JSON.stringify(
        referenceJson("wgc/live/metadata.json").find(({ path }) => path === "/kernel-sets")
          .response,
      ),
    };
    const ids = "lco soar blanco ocs horizons neofixer spice ssc usno wgc".split(" ");
    const { code, stdout, calls } = await doctor(ids, ({ url }) => ({
      body: recorded[url.pathname] ?? "",
    }));
    expect(stdout.match(/^\S+: .*/gm)).toEqual(ids.map((id) => `${id}: ok`));
    expect([code, calls.map(({ method }) => method)]).toEqual([0, ids.map(() => "GET")]);
  });
});

test("signs in to Swift and to Condor", async () => {
  const env = {
    AEON_SWIFT_USERNAME: "me",
    AEON_SWIFT_SHARED_SECRET: TOKEN,
    AEON_CONDOR_TOKEN: TOKEN,
  };
  const json = { count: 1, entries: [{ filter_name: "v" }] };
  const { code, stdout, calls } = await doctor(["swift", "condor"], { json }, { env });
  expect([code, stdout.match(/accepts the credentials/g).length]).toEqual([0, 2]);
  expect(calls.map(({ url }) => url.pathname).sort()).toEqual([
    "/exposures/",
    "/login",
    "/swift/uvot_mode",
  ]);
});

test("tries nothing without the account that a service needs", async () => {
  const { code, stdout, calls } = await doctor(["condor"], PROFILE);
  expect([code, calls]).toEqual([0, []]);
  expect(stdout).toContain("Nothing was tried: it needs AEON_CONDOR_TOKEN.");
});

test("says that half an account is one, without its name", async () => {
  const env = { AEON_SWIFT_USERNAME: "vrubin" };
  const { code, stdout } = await doctor(["swift"], PROFILE, { env });
  expect(code).toBe(2);
  expect(stdout).toContain("warning: AEON_SWIFT_SHARED_SECRET is not set.");
  expect(stdout).not.toContain("vrubin");
});

test("warns of old facts, and refuses an unknown id before any call", async () => {
  const old = await doctor(["spice", "--now", "2040-01-01"], { body: "KPL/LSK\n" });
  expect([old.code, old.stdout]).toEqual([0, expect.stringMatching(/warning: The bundled names/)]);
  const { code, stderr, calls } = await doctor(["wgc", "lcoo"], PROFILE);
  expect([code, calls, stderr]).toEqual([2, [], expect.stringContaining('Did you mean "lco"')]);
});

test("reports a plugin with no probe, and one that is broken, without its path", async () => {
  const bare = await doctor(["dome", "--json"], PROFILE, {
    env: pluginWith("export const plugin = {};"),
  });
  expect(bare.json()[0].findings.at(-1).code).toBe("no-probe");
  const broken = await doctor(["dome", "condor"], PROFILE, {
    env: pluginWith('throw new Error("No file at " + import.meta.dirname + import.meta.url);'),
  });
  expect([broken.code, broken.stdout]).toEqual([2, expect.stringContaining("condor: not tried")]);
  expect(broken.stdout).not.toContain("vrubin");
});

test("stops a probe that would write", async () => {
  const core = new URL("../../../../core/dist/index.js", import.meta.url);
  const env = pluginWith(`import { createTransport } from "${core}";
    const read = (options) => createTransport({ id: "dome" }, options).send({ path: "open", safe: false });
    export const plugin = { probes: { dome: { read } } };`);
  const { code, calls, stdout } = await doctor(["dome"], PROFILE, { env });
  expect([code, calls, stdout]).toEqual([2, [], expect.stringContaining("not safe")]);
});

test("a facility's settings are not those of one whose name goes on from its own", () => {
  const env = { AEON_GEMINI_RETRIES: "1", AEON_GEMINI_OCS_RETRIES: "2" };
  const siblings = ["gemini", "gemini-ocs"];
  const shown = siblings.map((id) => describeSettings({ id, env, siblings, probe: {} }));
  expect(shown).toMatchObject(
    Object.keys(env).map((name) => [{ message: expect.stringContaining(name) }]),
  );
});

test("names the proxy without its login", () => {
  const env = { HTTPS_PROXY: "http://vrubin:pw@proxy.test:3128" };
  expect(describeRoute(new URL("https://dome.test/k3y"), env).message).toBe(
    "The call goes to https://dome.test/ through the proxy http://proxy.test:3128 (HTTPS_PROXY).",
  );
});

test("an address keeps only what cannot be private", () => {
  expect(redactUrl("https://me:pw@relay.test:8443/api/v2/k3y/x?key=1#a")).toBe(
    "https://relay.test:8443/api/v2/…",
  );
  expect(redactUrl("me:pw@relay.test")).toBe("something that is not a URL");
});

test("no setting's value survives in a message", () => {
  const secret = fc.stringMatching(/^[!-~]{8,20}$/);
  fc.assert(
    fc.property(fc.string(), secret, fc.string(), (before, value, after) => {
      expect(redactMessage(before + value + after, { AEON_X_KEY: value })).not.toContain(value);
    }),
  );
});
