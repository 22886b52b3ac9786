import { readFileSync } from "node:fs";
import { hasReference, referenceJson, repositoryRoot } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { generateCatalogue } from "./spice-catalogue.ts";

test.skipIf(!hasReference)("the bundled catalogue is what the listing gives", () => {
  const bundled = `${repositoryRoot}/packages/spice/src/facts/generic-kernels.generated.ts`;
  const listing = referenceJson("spice/generic_kernels.json");
  expect(readFileSync(bundled, "utf8")).toBe(generateCatalogue(listing));
});

test("size and coverage stand in each kernel's doc comment", () => {
  const intervalsTdb = [["1849 DEC 26 00:00:00.000", "2150 JAN 22 00:00:00.000"]];
  const coverage = [{ bodies: [3, 1, 2, 301], intervalsTdb }];
  const files = [{ path: "spk/planets/a.bsp", size: "2 MiB", approxBytes: 2e6, coverage }];
  expect(generateCatalogue({ asOf: "2026-01-01", files })).toContain(
    '/** Ephemeris, 2 MiB. Bodies 1-3, 301: 1849 DEC 26 to 2150 JAN 22. */\n  "a.bsp": {',
  );
});

test("a file needs the listed kernels that hold its frames", () => {
  const paths = ["spk/stations/a.bsp", "fk/stations/a.tf", "pck/earth_latest_high_prec.bpc"];
  const source = generateCatalogue({ asOf: "", files: paths.map((path) => ({ path })) });
  expect(source).toContain('"spk/stations/a.bsp","needs":["earth_latest_high_prec.bpc","a.tf"]}');
  expect(source).toContain('{"path":"pck/earth_latest_high_prec.bpc"}');
});
