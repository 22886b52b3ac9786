import { aeon, runSamples, scratchFile, scratchFolder, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { BODIES, FRAMES } from "../../test/frames.ts";
import { moving, writeSpk } from "../../test/spk.ts";

const run = (command, line) => {
  const kernels = [scratchFile("a.tf", FRAMES), scratchFile("a.bsp", writeSpk(BODIES))];
  return aeon(["spice", command, "--kernel", ...kernels, ...line.split(" ")]);
};

test("rotation gives a matrix for each time", async () => {
  const [cos, sin] = [expect.closeTo(0.917482062069, 11), expect.closeTo(0.397777155932, 11)];
  const matrix = [
    [1, 0, 0],
    [0, cos, sin],
    [0, expect.closeTo(-0.397777155932, 11), cos],
  ];
  const result = await run("rotation", "--from j2000 --to 17 --et -5 --et 5 --json");
  expect(result.json()).toEqual([
    { et: -5, matrix },
    { et: 5, matrix },
  ]);
});

test("frames follows one frame down to J2000", async () => {
  const { stdout } = await run("frames", "--frame turned");
  expect(stdout).toMatch(/TURNED +fixed-offset +399 +ROUNDED.*FK4 +inertial.*B1950.*J2000/s);
});

test("state gives coordinates in any frame", async () => {
  const line = "--target 399014 --observer earth --et 0 --frame IAU_EARTH --json";
  expect((await run("state", `${line} --coordinates planetocentric`)).json()).toMatchObject([
    { positionKm: [6378, 0, 0], latitudeDeg: 0, longitudeDeg: 0, radiusKm: 6378 },
  ]);
});

test("the samples of the manual run", async () => {
  const planets = [
    moving({ target: 399, end: 2e9 }),
    moving({ target: 301, x: 384_400, end: 2e9 }),
  ];
  const constants = `${FRAMES}BODY399_RADII = (6400 6400 6400)\n`;
  const { url } = await serve(({ url }) => ({
    body: url.pathname.endsWith(".bsp") ? writeSpk(planets) : constants,
  }));
  const env = { AEON_SPICE_API_ROOT: url, AEON_CACHE_DIR: scratchFolder() };
  expect(await runSamples("docs/facilities/spice-frames.md", env)).toMatch(
    /altitudeKm: 37(8000|7999\.9)/,
  );
});
