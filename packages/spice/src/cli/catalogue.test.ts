import { aeon, scratchFolder, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { moving, writeSpk } from "../../test/spk.ts";

test("fetch offers what a kernel needs, and gets it only when asked", async () => {
  const { url, calls } = await serve(({ url }) => ({
    body: url.pathname.endsWith(".bsp")
      ? writeSpk([moving({ target: 1 })])
      : "\\begindata\nA = 1\n",
  }));
  const env = { AEON_SPICE_API_ROOT: url, AEON_CACHE_DIR: scratchFolder() };
  const fetch = (...flags) =>
    aeon(["spice", "fetch", "codes_300ast_20100725.bsp", ...flags], { env });
  expect((await fetch()).stderr).toContain("aeon spice fetch codes_300ast_20100725.tf");
  expect(calls).toHaveLength(1);
  expect((await fetch("--with-needs", "--json")).json()).toMatchObject({
    paths: [expect.stringMatching(/\.bsp$/), expect.stringMatching(/\.tf$/)],
    needs: ["codes_300ast_20100725.tf"],
  });
});
