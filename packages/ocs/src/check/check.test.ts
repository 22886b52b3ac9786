import { formatIssue } from "@aeon/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { asteroid, group, NOW, on, placesIn, slit, withValue } from "../../test/groups.ts";
import { demo } from "../../test/observatory.ts";

const check = (body) => demo().requests.check(body, { now: NOW });
const said = (body, severity = "error") =>
  check(body)
    .issues.filter((issue) => issue.severity === severity)
    .map(formatIssue);

const withConfiguration = (configuration) => group({ configuration });
const withTarget = (target) => withConfiguration({ target });
const withRequest = (request) => group({ request });
const withWindow = (window, top) => group({ request: { windows: [window] }, ...top });
const at = (location) => withRequest({ location: { telescope_class: "1m0", ...location } });
const wideField = (exposure, configuration) => on("WIDE_FIELD", "0m4", exposure, configuration);
const spectrograph = (exposure, configuration) =>
  on("SPECTROGRAPH", "2m0", { ...slit, ...exposure }, { type: "SPECTRUM", ...configuration });
const filling = withConfiguration({ type: "REPEAT_EXPOSE", repeat_duration: 99, fill_window: true })
  .requests[0].configurations[0];

describe("one mistake gives one error", () => {
  test.each([
    ['Did you mean "NORMAL"?', group({ observation_type: "NOMRAL" })],
    [
      'has no filter "R". Choose from: Astrodon-Exo, B, H-Alpha',
      wideField({ optical_elements: { filter: "R" } }),
    ],
    ["Choose from: central30x30, full_frame.", wideField({ mode: "central_2k_2x2" })],
    ["as of 2026-08-05; `aeon demo instruments --refresh`", wideField({ mode: "x" })],
    [
      'Unknown key "max_lunar_distance". Did you mean "min_lunar_distance"?',
      withConfiguration({ constraints: { max_lunar_distance: 60 } }),
    ],
    [
      "max_airmass is -3; it must be from 1 to 25.",
      withConfiguration({ constraints: { max_airmass: -3 } }),
    ],
    [
      "Use MPC_COMET, with perihdist (au) and epochofperih",
      withTarget({ ...asteroid, eccentricity: 1.0002 }),
    ],
    [
      "looks like a JD; it must be an MJD. Write 60800.",
      withTarget({ ...asteroid, epochofel: 2460800.5 }),
    ],
    ["name has 51 characters; it needs at most 50", group({ name: "x".repeat(51) })],
    ["name must not be blank", group({ name: " " })],
    ["from 0.5 to 2", group({ ipp_value: 2.1 })],
    ['Write "SINGLE"', group({ operator: "MANY" })],
    ["operator is missing. Choose from: SINGLE, MANY", group({ operator: undefined })],
    ["requests has 0 items", group({ requests: [] })],
    ["exposure_count must be a whole number", group({ exposure: { exposure_count: 1.5 } })],
    ['exposure_time must be a number, not "30s"', group({ exposure: { exposure_time: "30s" } })],
    ["filter is missing", group({ exposure: { optical_elements: {} } })],
    ['kind "slit"', group({ exposure: { optical_elements: { filter: "rp", slit: "x" } } })],
    ['Did you mean "defocus"?', group({ exposure: { extra_params: { defocsu: 1 } } })],
    [
      "bin_x is 2, but readout mode full_frame",
      group({ exposure: { extra_params: { bin_x: 2 } } }),
    ],
    ["from -0.5 to 0.5", wideField({ extra_params: { defocus: 2 } })],
    ["at most 50", wideField({ mode: "full_frame", exposure_count: 51 })],
    ["describes no orbit", withTarget({ ...asteroid, meandist: 0 })],
    ["at least 15", wideField({}, { extra_params: { sub_exposure_time: 10 } })],
    [
      "acquire_radius is missing",
      spectrograph({}, { acquisition_config: { mode: "BRIGHTEST", extra_params: {} } }),
    ],
    ['no guiding mode "AUTO"', withConfiguration({ guiding_config: { mode: "AUTO" } })],
    ["constraints is missing", withConfiguration({ constraints: undefined })],
    [
      'does not offer the type "expose". Did you mean "EXPOSE"?',
      withConfiguration({ type: "expose" }),
    ],
    ['Did you mean "IMAGER"?', withConfiguration({ instrument_type: "imagr" })],
    ["no instrument", withConfiguration({ instrument_type: "constructor" })],
    ["ECHELLE is retired", withConfiguration({ instrument_type: "ECHELLE" })],
    ["script_name is missing", withConfiguration({ type: "SCRIPT" })],
    ["repeat_duration is missing", withConfiguration({ type: "REPEAT_EXPOSE", fill_window: true })],
    ["Give at least 59.", withConfiguration({ type: "REPEAT_EXPOSE", repeat_duration: 58 })],
    ["EXPOSE does not repeat", withConfiguration({ repeat_duration: 100 })],
    ["no exposure has an offset", withConfiguration({ extra_params: { dither_pattern: "line" } })],
    ['Did you mean "spiral"?', withConfiguration({ extra_params: { dither_pattern: "spirl" } })],
    ["at least one of x1", group({ exposure: { rois: [{}] } })],
    ["only 4096 pixels in x", group({ exposure: { rois: [{ x2: 5000 }] } })],
    ["y1 is 9; it must be below", group({ exposure: { rois: [{ y1: 9, y2: 9 }] } })],
    ["dec is missing", withTarget({ type: "ICRS", name: "a", ra: 1 })],
    ["outside 0 to 360", withTarget({ type: "ICRS", name: "a", ra: 361, dec: 0 })],
    ["meananom is missing", withTarget({ ...asteroid, meananom: null })],
    [
      "Use MPC_MINOR_PLANET, which has the same fields",
      withTarget({ ...asteroid, scheme: "ASA_MINOR_PLANET" }),
    ],
    [
      "HOUR_ANGLE cannot be scheduled",
      withTarget({ type: "HOUR_ANGLE", name: "a", hour_angle: 1, dec: 0 }),
    ],
    ["at least one window", withRequest({ windows: [] })],
    ["Write the year first", withWindow({ end: "28/12/2026 12:00" })],
    ["has passed", withWindow({ start: "-2d", end: "-1d" })],
    ["must be after the start", withWindow({ start: "+2d", end: "+1d" })],
    ["is not a day that exists", withWindow({ end: "2027-02-30" })],
    [
      "must have begun",
      withWindow({ start: "+1h", end: "+23h" }, { observation_type: "RAPID_RESPONSE" }),
    ],
    [
      "End it by 2026-12-21T12:02:47Z",
      withWindow({ end: "+2d" }, { observation_type: "RAPID_RESPONSE" }),
    ],
    [
      "aeon demo cadence FILE",
      withRequest({ cadence: { start: "now", end: "+9d", period: 24, jitter: 12 } }),
    ],
    ["mosaic_pattern cannot be", withRequest({ extra_params: { mosaic_pattern: "spiral" } })],
    ["Only one configuration", withRequest({ configurations: [filling, filling] })],
    ["site is missing", at({ enclosure: "doma" })],
    ["Choose from: coj, cpt, elp, lsc, tfn.", at({ site: "ogg" })],
    ['Did you mean "doma"?', at({ site: "coj", enclosure: "DOMA" })],
    ["is of the class 2m0", at({ site: "coj", enclosure: "doma", telescope: "2m0a" })],
    ["The request must be an object, not a list", []],
  ])("%s", (words, body) => {
    expect(said(body)).toEqual([expect.stringContaining(words)]);
  });
});

test("a page of the portal's list is judged by its only group", () => {
  const page = (...results) => ({ count: results.length, next: null, previous: null, results });
  expect(check(page(group())).valid).toBe(true);
  expect(check(page(group({ ipp_value: 3 }))).issues).toMatchObject([
    { path: ["results", 0, "ipp_value"] },
  ]);
  expect(said(page(group(), group()))).toEqual([expect.stringContaining("with 2 request groups")]);
});

test("mistakes at every level come in one pass", () => {
  const body = group({
    observation_type: "NOMRAL",
    operator: "MANY",
    exposure: { exposure_count: 0, optical_elements: { filter: "K" } },
    configuration: {
      constraints: { max_airmass: -3 },
      target: { ...asteroid, epochofel: 2460800.5, eccentricity: 1.0002 },
    },
    request: { windows: [{ end: "-1d" }], colour: "red" },
  });
  expect(
    check(body)
      .issues.map(({ path }) => path.at(-1))
      .sort(),
  ).toEqual([
    "colour",
    "end",
    "epochofel",
    "exposure_count",
    "filter",
    "max_airmass",
    "observation_type",
    "operator",
    "scheme",
  ]);
});

describe("what the portal accepts", () => {
  test.each([
    [
      "modes and elements in any case",
      group({ exposure: { mode: "FULL_FRAME", optical_elements: { filter: "RP" } } }),
    ],
    [
      "numbers as text",
      group({
        ipp_value: "1.05",
        exposure: { exposure_count: "2", extra_params: { defocus: "1.5" } },
      }),
    ],
    ["a half-second exposure", group({ exposure: { exposure_time: 0.5 } })],
    [
      "a fractional epoch",
      withTarget({ type: "ICRS", name: 42, ra: "83.822", dec: -5.391, epoch: 2015.5 }),
    ],
    [
      "a bias with no filter",
      group({ exposure: { optical_elements: {} }, configuration: { type: "BIAS" } }),
    ],
    [
      "any acquisition on an arc",
      spectrograph({}, { type: "ARC", acquisition_config: { mode: "OFF" } }),
    ],
    ["an empty list for an empty object", withRequest({ extra_params: [] })],
    ["a blank binning", group({ exposure: { bin_x: "", bin_y: 0 } })],
    ["a time without separators", withWindow({ start: "20261221T000000", end: "20261228T000000" })],
    ["one telescope", at({ site: "cpt", enclosure: "domc", telescope: "1m0a" })],
  ])("%s", (_name, body) => {
    expect(check(body)).toMatchObject({ valid: true, issues: [] });
  });

  test.each([
    ["not schedulable", wideField({ optical_elements: { filter: "opaque" } })],
    ["so Aeon sends that", on("Imager", "1m0")],
    [
      'allows no time for it. Write "WCS"',
      spectrograph({}, { acquisition_config: { mode: "wcs" } }),
    ],
    ["only stores it", group({ exposure: { extra_params: { my_note: "x" } } })],
    ["acquire_radius is missing", spectrograph({}, { acquisition_config: { mode: "BRIGHTEST" } })],
    ['enclosure "domc"', at({ site: "coj", enclosure: "domc" })],
    ['telescope "1m0b"', at({ site: "coj", enclosure: "doma", telescope: "1m0b" })],
    ["fill_window has no effect", withConfiguration({ fill_window: true })],
  ])("with a warning: %s", (words, body) => {
    expect([said(body), said(body, "warning")]).toEqual([[], [expect.stringContaining(words)]]);
  });
});

test("says what it could not check, and which durations are estimates", () => {
  const { unchecked, requests } = check(wideField({ rois: [{ x1: 5 }] }));
  expect(unchecked.map(({ code }) => code)).toEqual(
    expect.arrayContaining(["proposal", "downtime", "duration", "region-count"]),
  );
  expect(requests[0].estimate).toBe(true);
});

test("adds acquisition and lamp overheads to the duration", () => {
  // Request, configuration, exposure with readout, acquisition with its exposure.
  expect(check(spectrograph({})).requests[0].durationS).toBe(
    Math.ceil(120 + 16 + 30 + 25.5 + 90 + 30),
  );
  expect(check(spectrograph({}, { type: "ARC" })).requests[0].durationS).toBe(
    Math.ceil(120 + 16 + 30 + 25.5 + 100),
  );
});

test("gives a verdict, and leaves the input alone, whatever is put wherever", () => {
  const base = on(
    "IMAGER",
    "1m0",
    { extra_params: { defocus: 1 }, rois: [{ x1: 1 }] },
    { target: asteroid },
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...placesIn(base)),
      fc.jsonValue({ maxDepth: 2 }),
      (path, value) => {
        const body = withValue(base, path, value);
        const before = JSON.stringify(body);
        expect(
          check(body)
            .issues.map(({ message }) => message)
            .join(),
        ).not.toMatch(/undefined|\[object/);
        expect(JSON.stringify(body)).toBe(before);
      },
    ),
    { numRuns: 400 },
  );
});
