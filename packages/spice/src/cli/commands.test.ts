import { aeon, runSamples, scratchFile, scratchFolder, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { serveHorizons } from "../../../horizons/test/stand-in.ts";
import { moving, writeSpk } from "../../test/spk.ts";

const file = (segment, options) => scratchFile("a.bsp", writeSpk([moving(segment)], options));

test("state takes several kernels either way, and negative numbers", async () => {
  const [first, second] = [file({ target: -5, x: 1 }), file({ target: -5, vx: 2 })];
  const question = "--target -5 --observer ssb --et -10 --json".split(" ");
  for (const kernels of [
    [first, second],
    [first, "--kernel", second],
  ]) {
    const run = await aeon(["spice", "state", "--kernel", ...kernels, ...question]);
    expect(run.json()).toMatchObject([
      { et: -10, positionKm: [-20, 0, 0], velocityKmS: [2, 0, 0] },
    ]);
  }
});

test("a time out of coverage is a refusal", async () => {
  const question = "--target moon --observer 0 --time 2026-01-01".split(" ");
  const run = await aeon(["spice", "state", "--kernel", file({ target: 301 }), ...question]);
  expect([run.code, run.stdout]).toEqual([1, ""]);
  expect(run.stderr).toContain("cover MOON (301) from 2000-01-01T11:43:20 TDB");
});

test("brief and comments inspect a kernel", async () => {
  const path = file({ target: 301, center: 3 }, { comments: "About it" });
  expect((await aeon(["spice", "brief", path])).stdout).toMatch(
    /301 +MOON +3 +EARTH BARYCENTER +J2000 +2 /,
  );
  expect((await aeon(["spice", "comments", path])).stdout).toBe("About it\n");
});

test("fetch fills the cache that kernels and body see", async () => {
  const { url } = await serve(() => ({ body: "\\begindata\nBODY10_GM = 5\n" }));
  const env = { AEON_SPICE_API_ROOT: url, AEON_CACHE_DIR: scratchFolder() };
  const json = async (line) =>
    (await aeon(["spice", ...line.split(" "), "--json"], { env })).json();
  await json("fetch gm_de440.tpc");
  expect(await json("kernels gm_de4")).toMatchObject([{ cached: false }, { cached: true }]);
  expect(await json("body sun --kernel gm_de440.tpc")).toMatchObject([{ id: 10, gmKm3S2: 5 }]);
});

/** NAIF's server, with a planetary kernel in which nothing moves. */
async function naif() {
  const places = { 3: 1e8, 4: 2e8, 10: 0, 301: 100_384_400, 399: 1e8 };
  const planets = Object.entries(places).map(([id, x]) => moving({ target: +id, x, end: 2e9 }));
  const { url } = await serve(({ url }) => ({
    body: url.pathname.endsWith(".bsp") ? writeSpk(planets) : "\\begindata\nBODY301_GM = 4902.8\n",
  }));
  return { AEON_SPICE_API_ROOT: url, AEON_CACHE_DIR: scratchFolder() };
}

test("the samples of the manual run", async () => {
  expect(await runSamples("docs/facilities/spice.md", await naif())).toContain("384400");
});

test("the guide asks a kernel and Horizons the same question", async () => {
  const env = { ...(await naif()), AEON_HORIZONS_API_ROOT: (await serveHorizons()).url };
  const printed = await runSamples("docs/guides/where-is-it.md", env);
  expect(printed).toMatch(
    /SPICE kernels 2026-03-22T00:00:00.000Z .*384400.*Horizons 2026-03-22T00:00:00.000Z/s,
  );
});
