import { readFileSync } from "node:fs";
import { join } from "node:path";
import { aeon, hasReference, referencePath, scratchFolder, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { parametersOf, report, tableFor } from "../../test/stand-in.ts";

async function run(line: string, handler = tableFor) {
  const { url, calls } = await serve(handler);
  const result = await aeon(["horizons", ...line.split(" ")], {
    env: { AEON_HORIZONS_API_ROOT: url },
  });
  return { ...result, sent: parametersOf(calls[0]) };
}

test("parse gives JSON with numbers as numbers, and CSV", async () => {
  const stdin = report(
    "Date_________JDUT, , , r, rdot,",
    Array(501).fill("2451545.0,*, , .5, n.a.,"),
  );
  const { kind, columns, rows } = (
    await aeon(["horizons", "parse", "-", "--json"], { stdin })
  ).json();
  expect([kind, columns[4], rows.length]).toEqual([
    "observer",
    { name: "sunRangeAu", unit: "au", label: "r" },
    501,
  ]);
  expect(rows[500]).toMatchObject({ jdUt: 2451545, sunRangeAu: 0.5, sunRangeRateKmS: null });
  const { stdout } = await aeon(["horizons", "parse", "-", "--csv"], { stdin });
  expect(stdout.split("\n")[501]).toBe("2000-01-01T12:00:00Z,2451545,*,,0.5,");
});

test.skipIf(!hasReference)("an ambiguous name prints its candidates and fails", async () => {
  const file = referencePath("horizons/matches/major-bodies-mars.txt");
  const { code, json } = await aeon(["horizons", "parse", file, "--json"]);
  expect([code, json().error.name, json().rows[1].select]).toEqual([
    1,
    "AmbiguousNameError",
    "499",
  ]);
});

test("observer takes a site and quantities by name", async () => {
  const { stdout, sent } = await run(
    "observer 433; --coords -30,-70,2200 --time 2026-03-21 --quantities airmass,range",
  );
  expect(sent).toMatchObject({
    CENTER: "coord@399",
    SITE_COORD: "-70,-30,2.2",
    QUANTITIES: "8,20",
  });
  expect(stdout).toContain("2026-03-21T00:00:00Z");
});

test("vectors takes a span", async () => {
  const { json, sent } = await run(
    "vectors 499 --start 2026-03-21 --end 2026-03-22 --units AU-D --json",
  );
  expect([sent.STOP_TIME, json().rows[0].vzAuDay]).toEqual(["2026-03-22 00:00:00", 1]);
});

test("orbit gives a target for the day of --now", async () => {
  const { json } = await run("orbit 433 --now 2026-03-21T15:00");
  expect(json()).toMatchObject({ kind: "orbital", epochMjdTt: 61120 });
});

test("spk writes the file", async () => {
  const file = join(scratchFolder(), "eros.bsp");
  await run(`spk 433; --start now --end +1d --output ${file}`, () => ({
    json: { spk: btoa("DAF/SPK ".padEnd(1024, "\0")), spk_file_id: "20000433" },
  }));
  expect(readFileSync(file, "latin1")).toBe("DAF/SPK ".padEnd(1024, "\0"));
});
