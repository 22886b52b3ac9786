import { formatIssue } from "@aeon/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { group, NOW, on, placesIn, slit, withValue } from "../../../../test/groups.ts";
import { demo } from "../../../../test/observatory.ts";

const { requests, expand } = demo();
const check = (body, options = {}) => requests.check(body, { ...options, now: NOW });
const said = (body, options = {}) =>
  check(body, options).issues.map((issue) => `${issue.severity} ${formatIssue(issue)}`);

const star = { type: "ICRS", name: "M42", ra: 83.822, dec: -5.391 };
const constraints = (fields) => group({ configuration: { constraints: fields } });
const target = (fields) => group({ configuration: { target: { ...star, ...fields } } });
const exposure = (fields) => group({ exposure: fields });
const infrared = (fields, configuration = {}) =>
  on(
    "INFRARED",
    "4m0",
    { mode: "fowler1", optical_elements: { filter: "JX" }, ...fields },
    configuration,
  );
const PARAMETERS = "requests[0].configurations[0].instrument_configs[0].extra_params";

const SLIPS: [string, unknown][] = [
  ["min_lunar_distance would be 30, not 60", constraints({ max_lunar_distance: 60 })],
  ['Did you mean "max_airmass"?', constraints({ max_airmas: 2 })],
  ["max_airmass would be 3, not 2", constraints({ max_airmas: 2, max_airmass: 3 })],
  ['Did you mean "max_airmass"?', constraints({ maxAirmass: 2 })],
  ['Did you mean "min_lunar_distance"?', constraints({ moon_distance: 45 })],
  ["without this limit", constraints({ max_hour_angle: 2 })],
  ["max_airmass would be 3, not 1.2", constraints({ airmass_max: 1.2, max_airmass: 3 })],
  ['Did you mean "max_airmass"?', constraints({ airmass_limit: 1.2 })],
  ['Did you mean "min_lunar_distance"?', constraints({ moon_sep: 60 })],
  ['Did you mean "max_lunar_phase"?', constraints({ moonPhase: 0.3 })],
  ["without this limit", constraints({ min_hour_angle: -2 })],
  ["without this limit", constraints({ dark_time: true })],
  ["the Sun is 12° down", constraints({ twilight: "astronomical" })],
  ['Did you mean "offset_ra"?', exposure({ extra_params: { ra_offset: 10 } })],
  ['Did you mean "defocus"?', exposure({ extra_params: { defcus: 2 } })],
  ['Did you mean "proper_motion_ra"?', target({ pm_ra_cosdec: 500 })],
  ['Did you mean "parallax"?', target({ plx: 100 })],
  ["at equinox J2000", target({ EQUINOX: 1950 })],
  ["as ICRS", target({ coord_system: "galactic" })],
  ['Did you mean "observation_type"?', group({ observation_mode: "TIME_CRITICAL" })],
  ['Did you mean "observation_type"?', group({ rapid_response: true })],
  ['Did you mean "start"?', group({ request: { windows: [{ begin: "+1d", end: "+3d" }] } })],
  [`belongs in ${PARAMETERS}.`, infrared({ sequence_repeats: 3 })],
  [`belongs in ${PARAMETERS}.`, infrared({}, { extra_params: { coadds: 2 } })],
  [`belongs in ${PARAMETERS}.`, target({ extra_params: { offset_ra: 5 } })],
  ["defocus would be 0, not 2", exposure({ defocus: 2 })],
  ['Did you mean "defocus"?', exposure({ extra_params: { defocus_mm: 2 } })],
  ['filter would be "rp", not "V"', exposure({ filter: "V" })],
  ['Did you mean "mode"?', exposure({ readout_mode: "central_2k_2x2" })],
  ["belongs in requests[0].location.", group({ request: { site: "lsc" } })],
  [
    'Did you mean "site"?',
    group({ request: { location: { telescope_class: "1m0", sites: ["lsc"] } } }),
  ],
  ['Did you mean "windows"?', group({ request: { window: { end: "+1d" } } })],
  ["belongs at the top", group({ request: { ipp_value: 1.5 } })],
  ["ignore what it holds", group({ request: { constraints: { max_airmass: 2 } } })],
  ["ignore what it holds", exposure({ extra_param: { defocus: 2 } })],
  ['Did you mean "observation_type"?', group({ observationType: "TIME_CRITICAL" })],
  ['Did you mean "proper_motion_ra"?', target({ pmra: 500 })],
  ['at equinox J2000, so "B1950"', target({ equinox: "B1950" })],
  ["as UTC", group({ request: { windows: [{ end: "+3d", timezone: "US/Pacific" }] } })],
  [
    'as "rotator_mode"',
    on("SPECTROGRAPH", "2m0", slit, {
      type: "SPECTRUM",
      target: { ...star, rot_mode: "SKY" },
    }),
  ],
];

const HARMLESS: [string, unknown][] = [
  ["AEONlib's default", constraints({ max_lunar_distance: 30 })],
  ["that beside the real key", constraints({ max_lunar_distance: 30, min_lunar_distance: 10 })],
  ["a typo that asks for the default", constraints({ max_airmas: "1.60" })],
  ["a null", constraints({ max_airmas: null })],
  ["a type on the group", group({ type: "compound_request" })],
  ["a type on the request", group({ request: { type: "request" } })],
  ["a name on the request", group({ request: { name: "first" } })],
  ["the group_id of version 2 beside a name", group({ group_id: "template" })],
  ["the id of a submitter", group({ submitter_id: "me" })],
  ["a misplaced note", group({ observation_note: "hello" })],
  ["the target of version 2, repeated", group({ request: { target: star } })],
  [
    "the constraints of version 2, which the configuration overrides",
    group({
      request: { constraints: { max_airmass: 2 } },
      configuration: { constraints: { max_airmass: 1.6 } },
    }),
  ],
  ["equinox J2000", target({ equinox: "J2000" })],
  ["equinox 2000", target({ equinox: "2000.0000000" })],
  ["a radial velocity, one letter from ra", target({ rv: 10 })],
  ["a description, one letter from dec", target({ desc: "a nebula" })],
  ["the position once more, rounded", target({ ra_deg: 83.8 })],
  ["the filter of a magnitude", target({ filter: "V" })],
  ["a switch that is off", group({ rapid_response: false })],
  ["the twilight that applies", constraints({ twilight: "nautical" })],
  ["a condition that is not asked for", constraints({ photometric: false })],
  ["a remark among the constraints", constraints({ comment: "as last year" })],
  ["a magnitude", target({ vmag: 12 })],
  ["a rotator mode where there is no rotator", target({ rot_mode: "SKY" })],
  ["a misplaced default", exposure({ defocus: 0 })],
  ["a misplaced default of the instrument", infrared({ sequence_repeats: 1 })],
  ["a repeated filter", exposure({ filter: "RP" })],
  ["a longer name beside the real key", exposure({ exposure_time_total: 300 })],
  ["a parameter of another instrument", exposure({ extra_params: { rotator_angle: 45 } })],
];

test.each(SLIPS)("dropping the key changes the observation: %s", (words, body) => {
  expect(said(body)).toEqual([expect.stringContaining(words)]);
  expect(check(body)).toMatchObject({ valid: false, issues: [{ code: "unknown-key" }] });
  expect(check(body, { allowUnknown: true, strict: true }).valid).toBe(true);
});

test.each(HARMLESS)("dropping the key changes nothing: %s", (_, body) => {
  expect(said(body)).toEqual([expect.stringMatching(/^warning .* Unknown key/)]);
  expect(check(body, { strict: true })).toMatchObject({
    valid: false,
    issues: [{ severity: "error" }],
  });
});

test("a note of the user's own, where no instrument reads parameters, is no issue", () => {
  expect(said(target({ extra_params: { v_magnitude: 12 } }))).toEqual([]);
});

test("allowUnknown leaves every other rule in force", () => {
  const body = constraints({ max_airmas: 2, max_lunar_phase: 7 });
  expect(said(body, { allowUnknown: true })).toEqual([
    expect.stringMatching(/^warning .*max_airmas/),
    expect.stringMatching(/^error .*max_lunar_phase/),
  ]);
});

test("an unknown key is sent as written, and the rest is still mended", () => {
  const { body } = requests.read(target({ ra: "06:00:00", parallax: null, equinox: "J2000" }));
  expect(body.requests[0].configurations[0].target).toEqual({ ...star, ra: 90, equinox: "J2000" });
});

test("a group read back with BRIGHTEST and no radius passes, and is sent as it first was", () => {
  const acquisition_config = { mode: "BRIGHTEST", extra_params: {} };
  const body = on("SPECTROGRAPH", "2m0", slit, {
    id: 7,
    type: "SPECTRUM",
    acquisition_config,
  });
  expect(check(body).valid).toBe(true);
  expect(requests.read(body).body.requests[0].configurations[0].acquisition_config).toEqual({
    mode: "BRIGHTEST",
  });
});

test("a flood of unknown parameters is summed up", () => {
  const extra_params = Object.fromEntries(Array.from({ length: 10_001 }, (_, at) => [`k${at}`, 1]));
  expect(check(exposure({ extra_params })).issues).toMatchObject([{ code: "too-many-issues" }]);
});

test("any key in any object gets one issue, and passes with allowUnknown", () => {
  const base = group({ exposure: { extra_params: {} } });
  const valueAt = (path) => path.reduce((holder, key) => holder[key], base);
  const objects = [[], ...placesIn(base)].filter(
    (path) => valueAt(path).constructor === Object && path.at(-1) !== "optical_elements",
  );
  const keys = ["max_airmas", "Target", "window", "equinox", "constructor", "toString", "Mode", ""];
  fc.assert(
    fc.property(
      fc.constantFrom(...objects),
      fc.constantFrom(...keys),
      fc.jsonValue({ maxDepth: 2 }),
      (path, key, value) => {
        const verdict = check(withValue(base, [...path, key], value), { allowUnknown: true });
        const places = verdict.issues.map((issue) => issue.path.join());
        expect([verdict.valid, places]).toEqual([true, [[...path, key].join()]]);
      },
    ),
    { numRuns: 200 },
  );
});

describe.each([
  [
    "cadence",
    (body, options) => {
      const cadence = { start: "now", end: "+2d", period: 24, jitter: 24 };
      const requests = [{ ...body.requests[0], windows: [], cadence }];
      return expand.cadence({ ...body, requests }, { ...options, now: NOW }).group.requests[0]
        .configurations[0];
    },
  ],
  [
    "dither",
    ({ requests: [{ configurations }] }, options) =>
      expand.dither(
        { configuration: configurations[0], pattern: "line", num_points: 2, point_spacing: 3 },
        options,
      ),
  ],
  [
    "mosaic",
    ({ requests: [request] }, options) =>
      expand.mosaic(
        { request, pattern: "line", num_points: 2, point_spacing: 3 },
        { ...options, now: NOW },
      ).configurations[0],
  ],
])("a %s", (_, firstOf) => {
  const [harmless, slip] = [30, 60].map((degrees) => constraints({ max_lunar_distance: degrees }));

  test("keeps a harmless key, unless it is strict", () => {
    expect(firstOf(harmless, {}).constraints).toEqual({ max_lunar_distance: 30 });
    expect(() => firstOf(harmless, { strict: true })).toThrow("max_lunar_distance");
  });

  test("refuses a slip, unless unknown keys are allowed", () => {
    expect(() => firstOf(slip, {})).toThrow("would be 30, not 60");
    expect(firstOf(slip, { allowUnknown: true }).constraints).toEqual({ max_lunar_distance: 60 });
  });
});

test("the notes that aeon init writes are no unknown keys, whatever else is in the body", () => {
  const notes = { $schema: "./request.schema.json", $facility: "demo" };
  for (const body of [group(), group({ ipp_value: "high" }), constraints({ max_airmas: 2 })]) {
    expect(said({ ...notes, ...body })).toEqual(said(body));
  }
  expect(said(constraints(notes)).join()).toContain('Unknown key "$schema"');
});
