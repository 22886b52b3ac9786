import { hasReference, referenceJson, referencePath } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { openSpice } from "./node/index.ts";

const open = (...files) => openSpice(files.map((file) => referencePath(`spice/${file}`)));

function expectClose({ positionKm, velocityKmS }, state, what) {
  for (const [ours, theirs] of [
    [positionKm, state.slice(0, 3)],
    [velocityKmS, state.slice(3)],
  ]) {
    const miss = Math.hypot(...ours.map((value, axis) => value - theirs[axis]));
    expect(miss, what).toBeLessThanOrEqual(1e-10 * Math.hypot(...theirs));
  }
}

describe.skipIf(!hasReference)("CSPICE's recorded answers", () => {
  test("each segment in its own frame", async () => {
    const { segments } = referenceJson("spice/expected/states.json");
    for (const { file, segment, et, state } of segments) {
      const ephemeris = await open(file);
      expectClose(
        ephemeris.raw(ephemeris.segments()[segment], et),
        state,
        `${file} ${segment} ${et}`,
      );
    }
  });

  test("chains, frames and corrections", async () => {
    const { chains } = referenceJson("spice/expected/states.json");
    for (const { load, et, abcorr, state, lightTime, ...sightline } of chains) {
      const ours = (await open(...load)).state({ ...sightline, correction: abcorr }, { et });
      expectClose(ours, state, `${load} ${abcorr}`);
      expect(ours.lightTimeS).toBeCloseTo(lightTime, 9);
    }
  });

  test.each([[[]], [["text/naif0012.tls"]]])("times, with %j loaded", async (files) => {
    const { toEt, toUtc } = await open(...files);
    for (const { utc, et, back } of referenceJson("spice/expected/times.json").times) {
      expect(toEt(utc)).toBeCloseTo(et, 6);
      expect(toUtc(et, 6)).toBe(`${back}Z`);
    }
  });

  test("a mission's metakernel gives names, radii and states", async () => {
    const relativeTo = referencePath("spice/bepicolombo/kernels");
    const { body } = await openSpice([`${relativeTo}/mk/bc_training_class.tm`], { relativeTo });
    expect(body("Venus").radiiKm).toEqual([6051.8, 6051.8, 6051.8]);
    const { positionKm } = body("MPO").state("2020-10-15T03:58", { observer: "Venus" });
    expect(Math.hypot(...positionKm)).toBeCloseTo(16715.0884, 3);
  });
});
