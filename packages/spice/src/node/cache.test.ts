import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { contractTests, downloadContractTests } from "@aeon/core/testing";
import { scratchFile, scratchFolder, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { genericKernels } from "../index.ts";
import { fetchKernel, openSpice } from "./index.ts";

for (const { name, run } of contractTests({
  create: (options) => ({ ...options, env: { ...options.env, AEON_CACHE_DIR: scratchFolder() } }),
  safeCall: (options, call) => fetchKernel("de440s.bsp", { ...options, ...call }),
})) {
  test(name, run);
}

for (const { name, run } of downloadContractTests({
  name: "spice/gm_de440.tpc",
  content: Buffer.from("KPL/PCK\n\\begindata\nBODY10_GM = ( 1.3271244004127942E+11 )\n"),
  download: ({ url: apiRoot, directory, refresh }) =>
    fetchKernel("gm_de440.tpc", { apiRoot, refresh, env: { AEON_CACHE_DIR: directory } }),
})) {
  test(name, run);
}

test("a kernel is fetched only on request, and once", async () => {
  const { url, calls } = await serve(() => ({ body: "\\begindata\nBODY10_GM = 5\n" }));
  const env = { AEON_CACHE_DIR: scratchFolder(), AEON_SPICE_API_ROOT: url };
  await expect(openSpice(["gm_de440.tpc"], { env })).rejects.toThrow(
    "aeon spice fetch gm_de440.tpc",
  );
  expect(calls).toEqual([]);
  await fetchKernel("gm_de440.tpc", { env });
  await fetchKernel(genericKernels["gm_de440.tpc"], { env });
  expect(calls.map(({ url }) => url.pathname)).toEqual(["/pck/gm_de440.tpc"]);
  expect((await openSpice(["gm_de440.tpc"], { env })).body("Sun").gmKm3S2).toBe(5);
  await expect(fetchKernel("de440s", { env })).rejects.toThrow("Did you mean de440s.bsp?");
});

test("a refresh replaces the copy only when the new one is whole", async () => {
  const [old, fresh] = ["\\begindata\nA = 1\n", "\\begindata\nA = ( 1 2 )\n"];
  const answers = [{ body: old }, { status: 404 }, { body: fresh.slice(0, -4) }, { body: fresh }];
  const { url: apiRoot } = await serve(() => answers.shift());
  const options = { apiRoot, refresh: true, env: { AEON_CACHE_DIR: scratchFolder() } };
  const path = await fetchKernel("latest_leapseconds.tls", options);
  await expect(fetchKernel("latest_leapseconds.tls", options)).rejects.toThrow("404");
  await expect(fetchKernel("latest_leapseconds.tls", options)).rejects.toThrow("cut short");
  expect(readFileSync(path, "utf8")).toBe(old);
  await fetchKernel("latest_leapseconds.tls", options);
  expect(readFileSync(path, "utf8")).toBe(fresh);
});

test("a cached text kernel that stops in mid-line, far below its listed size, is fetched again", async () => {
  const whole = "KPL/PCK\n\\begindata\nA = 1\n\\begintext\nMore follows.\n";
  const { url: apiRoot } = await serve(() => ({ body: whole }));
  const options = { apiRoot, env: { AEON_CACHE_DIR: scratchFolder() } };
  const path = await fetchKernel("pck00011.tpc", options);
  writeFileSync(path, whole.slice(0, -5));
  await fetchKernel("pck00011.tpc", options);
  expect(readFileSync(path, "utf8")).toBe(whole);
});

test("a kernel is unloaded by the name that opened it, or by any path to it", async () => {
  const { url: apiRoot } = await serve(() => ({ body: "\\begindata\nBODY10_GM = 5\n" }));
  const env = { AEON_CACHE_DIR: scratchFolder() };
  await fetchKernel("gm_de440.tpc", { apiRoot, env });
  const [a, b] = ["a", "b"].map((name) => relative(".", scratchFile(name, "\\begindata\nA = 1\n")));
  const { pool } = await openSpice([a, b, "gm_de440.tpc"], { env });
  const unloaded = ["a", a, a, `./${b}`, "gm_de440.tpc"].map((name) => pool.unload(name));
  expect([unloaded, pool.kernels]).toEqual([[false, true, false, true, true], []]);
});

test("a password in the mirror's address is blamed on the mirror's setting", async () => {
  const options = {
    apiRoot: "http://me:secret@127.0.0.1:1/",
    env: { AEON_CACHE_DIR: scratchFolder() },
  };
  await expect(fetchKernel("de440s.bsp", options)).rejects.toThrow("Set AEON_SPICE_API_ROOT");
});
