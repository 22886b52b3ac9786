import { formatIssue } from "@aeon/core";
import { runSamples } from "@aeon/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { asteroid, group, muscat, NOW, on, placesIn, slit, withValue } from "../../test/groups.ts";
import { lco } from "../lco.ts";

// The portal's rules are tested in @aeon/ocs. Here: LCO's own rules and facts.

const check = (body) => lco().requests.check(body, { now: NOW });
const said = (body, severity = "error") =>
  check(body)
    .issues.filter((issue) => issue.severity === severity)
    .map(formatIssue);

const goodman = (exposure, telescopeClass = "4m0") =>
  on(
    "SOAR_GHTS_REDCAM",
    telescopeClass,
    { optical_elements: {}, ...exposure },
    { type: "SPECTRUM" },
  );
const { exposure_time_z: _, ...threeTimes } = muscat.extra_params;
const qhy = (exposure) => on("0M4-SCICAM-QHY600", "0m4", exposure);
const at = (location) => group({ request: { location: { telescope_class: "1m0", ...location } } });

test.each([
  ['telescope_class is "soa", but SOAR_GHTS_REDCAM is on a 4m0', goodman({}, "soa")],
  [
    "exposure_time_z is missing",
    on("2M0-SCICAM-MUSCAT", "2m0", { ...muscat, extra_params: threeTimes }),
  ],
  ["as of 2026-08-05; `aeon lco instruments --refresh`", qhy({ mode: "x" })],
  ['Did you mean "1M0-SCICAM-SINISTRO"?', on("sinistro", "1m0", {})],
  ["1M0-NRES-SCICAM is retired", on("1M0-NRES-SCICAM", "1m0", {})],
  ["Choose from: coj, cpt, elp, lsc, tfn.", at({ site: "ogg" })],
])("refuses: %s", (words, body) => {
  expect(said(body)).toEqual([expect.stringContaining(words)]);
});

test.each([
  [
    "the second enclosure at McDonald",
    group({
      configuration: { instrument_type: "0M4-SCICAM-QHY600" },
      request: {
        location: { telescope_class: "0m4", site: "elp", enclosure: "aqwb", telescope: "0m4b" },
      },
    }),
  ],
  ["MuSCAT", on("2M0-SCICAM-MUSCAT", "2m0", muscat)],
])("accepts %s", (_name, body) => {
  expect(check(body)).toMatchObject({ valid: true, issues: [] });
});

test.each([
  ["LCO replaces it with 30", on("2M0-SCICAM-MUSCAT", "2m0", { ...muscat, exposure_time: 1 })],
  ["rotator_angle is missing", goodman({})],
  ["rotator_angle is missing", goodman({ rotator_mode: "SKY" })],
  ["by at most 194″", group({ exposure: { extra_params: { offset_dec: -195 } } })],
  ["by at most 1800″", goodman({ extra_params: { offset_ra: 1801, rotator_angle: 0 } })],
])("warns: %s", (words, body) => {
  expect([said(body), said(body, "warning")]).toEqual([[], [expect.stringContaining(words)]]);
});

test("FLOYDS has its own overheads, and those of the QHY600 are borrowed", () => {
  const spectrum = on("2M0-FLOYDS-SCICAM", "2m0", slit, { type: "SPECTRUM" });
  expect(check(spectrum).requests[0].durationS).toBe(Math.ceil(120 + 16 + 30 + 25.5 + 90 + 30));
  expect(check(qhy({})).requests[0].estimate).toBe(true);
});

test("LCO's rules give a verdict, whatever is put wherever in a MuSCAT group", () => {
  const base = on(
    "2M0-SCICAM-MUSCAT",
    "2m0",
    { ...muscat, rois: [{ x1: 1 }] },
    { target: asteroid },
  );
  const bodies = fc
    .tuple(fc.constantFrom(...placesIn(base)), fc.jsonValue({ maxDepth: 2 }))
    .map(([path, value]) => withValue(base, path, value));
  fc.assert(
    fc.property(bodies, (body) => {
      const before = JSON.stringify(body);
      const messages = check(body).issues.map(({ message }) => message);
      expect(messages.join()).not.toMatch(/undefined|\[object/);
      expect(JSON.stringify(body)).toBe(before);
    }),
    { numRuns: 200 },
  );
});

test("the guide's samples run", async () => {
  expect(await runSamples("docs/guides/check-a-request.md")).toMatch(
    /^true 437 tfn\n\d{4,}\nThe Moon is within 30° of M44/,
  );
});
