import { siderealTarget } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { request } from "../../test/stand-in.ts";
import { tooRequest, tooTarget } from "../request/too/request.ts";
import { swift } from "../swift.ts";

const { requests } = swift({ env: {} });
const now = new Date("2026-01-01");
const found = (changes) =>
  requests
    .check(request(changes), { now })
    .issues.filter(({ code }) => code !== "mission-ended")
    .map(({ severity, code, path }) => `${severity} ${code} ${path}`.trim());

test("a sound request is valid, with the warning that the mission has ended", () => {
  expect(requests.check(request())).toMatchObject({
    valid: true,
    issues: [{ severity: "warning", code: "mission-ended" }],
    unchecked: [],
    requests: [{ durationS: 2000 }],
  });
});

const GRB = { target_type: "GRB", grb_detector: "MAXI", grb_triggertime: "2025-12-31 23:00:00" };

test.each([
  [{ xrt_countrate: null }, ["error brightness"]],
  [{ xrt_countrate: " ", opt_mag: 0 }, ["error brightness opt_filt"]],
  [{ xrt_countrate: undefined, opt_mag: 0, opt_filt: "V" }, []],
  [{ opt_mag: 17 }, ["warning brightness opt_filt"]],
  [{ xrt_countrate: -1 }, ["error range xrt_countrate"]],
  [{ exposure: undefined }, ["error required exposure"]],
  [{ exposure: undefined, exp_time_per_visit: "500" }, []],
  [{ num_of_visits: 2 }, ["error monitoring monitoring_freq"]],
  [{ num_of_visits: 2, monitoring_freq: "weekly" }, ["error cadence monitoring_freq"]],
  [{ num_of_visits: 3, monitoring_freq: "1 orbit" }, ["warning exposure-rounded exposure"]],
  [{ num_of_visits: 3000, monitoring_freq: "1 orbit" }, ["error exposure-total exposure"]],
  [{ exp_time_per_visit: 500 }, ["error exposure-total exposure"]],
  [{ obs_n: "multiple" }, ["error monitoring obs_n"]],
  [{ tiling: true, number_of_tiles: 7 }, ["error tiling tiling_justification"]],
  [
    { tiling: true, number_of_tiles: 5, tiling_justification: "Wide." },
    ["error choice number_of_tiles"],
  ],
  [{ number_of_tiles: "Other" }, ["warning tiling-off number_of_tiles"]],
  [
    { proposal: true, proposal_id: 1821234 },
    ["error proposal proposal_pi", "error proposal proposal_trigger_just"],
  ],
  [{ proposal_id: "1821234" }, ["warning proposal-off proposal_id"]],
  [{ target_type: "GRB" }, ["error grb grb_triggertime", "error grb grb_detector"]],
  [{ target_type: "grb" }, ["warning grb-type target_type"]],
  [GRB, []],
  [{ ...GRB, grb_triggertime: "2026-01-02" }, ["warning grb-future grb_triggertime"]],
  [{ ...GRB, grb_triggertime: { metS: 5 } }, ["error time grb_triggertime"]],
  [{ ...GRB, grb_detector: "Fermi GBM" }, ["warning grb-detector grb_detector"]],
  [{ uvot_mode: 0x9999 }, []],
  [{ uvot_mode: "0X9999" }, []],
  [{ uvot_mode: 9999 }, ["error uvot-justification uvot_just"]],
  [{ uvot_mode: "0x30ed", uvot_just: "" }, ["error uvot-justification uvot_just"]],
  [{ uvot_mode: "UV filters", uvot_just: "Colours." }, []],
  [{ uvot_mode: "0x99990" }, ["error uvot-mode uvot_mode"]],
  [{ xrt_mode: 6, instrument: " UVOT " }, []],
  [{ xrt_mode: "Raw" }, ["warning xrt-mode xrt_mode"]],
  [{ xrt_mode: "pc" }, ["error xrt-mode xrt_mode"]],
  [{ slew_in_place: true }, ["error protocol slew_in_place"]],
  [{ debug: true }, ["warning not-filed debug"]],
  [{ target_name: undefined, source_name: "M1" }, []],
  [{ science_just: "x".repeat(20_001) }, ["error length science_just"]],
])("%j gives %j", (changes, expected) => expect(found(changes)).toEqual(expected));

test("all problems come in one pass, at the keys as they were written", () => {
  const { target_type: _, ...body } = request({
    source_type: [],
    dec: 91,
    urgncy: 1,
    tiling: true,
  });
  const errors = requests.check(body).issues.filter(({ severity }) => severity === "error");
  expect(errors.map(({ path }) => `${path}`)).toEqual([
    "source_type",
    "dec",
    "urgncy",
    "tiling_justification",
  ]);
});

test("says what only the service can check", () => {
  const { unchecked } = requests.check(request({ urgency: 2, uvot_mode: 1, uvot_just: "U." }));
  expect(unchecked.map(({ code }) => code)).toEqual(["uvot-mode", "visibility"]);
});

test("any facility's target goes in, and is read back", () => {
  const target = siderealTarget({ name: "M1", ra: "05:34:30", dec: "-00:30:00" });
  expect(requests.read(request(tooTarget(target))).targets).toEqual([target]);
});

test("any value in any field gives a verdict", () => {
  const changes = fc.dictionary(fc.constantFrom(...Object.keys(tooRequest.shape)), fc.anything(), {
    maxKeys: 4,
  });
  fc.assert(
    fc.property(fc.oneof(changes.map(request), fc.anything()), (body) => {
      const { valid } = requests.check(body);
      if (valid) expect(requests.read(body).targets).toHaveLength(1);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("allowUnknown lets an unknown key pass, and strict fails on a warning", () => {
  const valid = (changes, options) => requests.check(request(changes), { ...options, now }).valid;
  expect([{}, { allowUnknown: true }].map((one) => valid({ colour: 1 }, one))).toEqual([
    false,
    true,
  ]);
  expect(valid({ colour: 1, xrt_countrate: -1 }, { allowUnknown: true })).toBe(false);
  expect([{}, { strict: true }].map((one) => valid({ opt_mag: 17 }, one))).toEqual([true, false]);
});
