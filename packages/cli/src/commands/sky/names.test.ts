import { aeon, runSamples, scratchFolder, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";

const M42 = `<Resolver name="S=Simbad"><jradeg>83.8201</jradeg><jdedeg>-5.3876</jdedeg>
<mag band="B"><v>4.5</v></mag><mag band="V"><v>4</v></mag></Resolver>`;

/** A Sesame that knows M42 and fails on M1. Every other service is down. */
async function services() {
  const { url, calls } = await serve(({ url }) => {
    if (!url.pathname.startsWith("/sesame") || url.search === "?M1")
      return { status: 503, body: "" };
    return { body: `<Sesame><Target>${url.search === "?M42" ? M42 : ""}</Target></Sesame>` };
  });
  const settings = ["sesame", "horizons", "neofixer", "swift"].flatMap((id) => [
    [`AEON_${id.toUpperCase()}_API_ROOT`, url + id],
    [`AEON_${id.toUpperCase()}_RETRIES`, "0"],
  ]);
  const env = { ...Object.fromEntries(settings), AEON_CACHE_DIR: scratchFolder() };
  return { env, asked: () => calls.map(({ url }) => url.pathname.split("/")[1]) };
}

test("resolve asks only who may know, and tells a miss from an outage", async () => {
  const { env, asked } = await services();
  const found = await aeon(["resolve", "M42", "jupiter", "M999", "--json"], { env });
  expect(found.json()).toMatchObject([
    { raDeg: 83.8201, resolvedBy: "sesame", magnitudes: [{ band: "B" }, { band: "V", value: 4 }] },
    { kind: "orbital", name: "Jupiter", resolvedBy: "built-in" },
  ]);
  expect([found.code, asked()]).toEqual([1, ["sesame", "sesame", "swift"]]);
  expect(found.stderr).toContain('"M999" is not known to sesame');
  expect((await aeon(["resolve", "M1"], { env })).code).toBe(3);
});

test("a list is resolved on request, and then --target finds the name in the cache", async () => {
  const { env, asked } = await services();
  const stdin = "name,ra,dec\nM42,,\nSaturn,,\nmine,100,20\n";
  const words = ["visibility", "--site", "ogg", "--twilight", "none", "--json"];
  expect([(await aeon([...words, "-"], { env, stdin })).code, asked()]).toEqual([2, []]);

  const list = await aeon([...words, "--targets", "-", "--resolve"], { env, stdin });
  expect(list.json().map(({ name }) => name)).toEqual(["M42", "Saturn", "mine"]);
  expect(list.stderr).toContain("1 by sesame, 1 by built-in");
  const named = await aeon([...words, "--target", "M42", "--target", "moon"], { env });
  expect(named.json().map(({ windows }) => windows.length > 0)).toEqual([true, true]);
  expect([named.code, asked()]).toEqual([0, ["sesame"]]);
});

test("a position given as a target is looked up nowhere", async () => {
  const { env, asked } = await services();
  const words = ["init", "sinistro", "--target", "05:30:00 -00:30:00"];
  const { stdout } = await aeon(words, { env });
  expect([stdout, asked()]).toEqual([expect.stringMatching(/"ra": 82.5,\s+"dec": -0.5/), []]);
});

test("the guide runs", async () => {
  const printed = await runSamples("docs/guides/names.md", (await services()).env);
  expect(printed).toMatch(/^M42 sesame\nM42 sidereal\nSaturn body\n[\d.]+$/);
});
