import { readFileSync } from "node:fs";
import { hasReference, referenceJson, repositoryRoot } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { generateSites } from "./sites-table.ts";

test.skipIf(!hasReference)("the bundled sites are what the MPC's list gives", () => {
  const bundled = readFileSync(`${repositoryRoot}/packages/sky/src/sites/mpc.generated.ts`, "utf8");
  expect(bundled).toBe(
    generateSites(referenceJson("sites/obscodes_extended-2026-10.json"), "2026-10"),
  );
});

test("latitudes are geodetic, and zeros are no place", () => {
  const codes = {
    500: { Longitude: 0, cos: 0, sin: 0, Name: "Geocentric" },
    "000": { Longitude: 0, cos: 0.62411, sin: 0.77873, Name: "Greenwich" },
  };
  expect(generateSites(codes, "2026-10")).toContain(
    "`000|Greenwich|51.47738|0|66\n500|Geocentric`",
  );
});
