import { orbitalTarget, siderealTarget } from "@aeon/core";
import { expect, test } from "vitest";
import { group, muscat, NOW } from "../test/groups.ts";
import { lco, observe, requestGroup, schemas } from "./index.ts";

const m42 = siderealTarget({ name: "M42", ra: "05:35:17.3", dec: "-05:23:28" });
const m79 = siderealTarget({ name: "M79", ra: 81.044, dec: -24.524 });
const header = { name: "test", proposal: "LCO2026B-001" };
const windows = [{ end: "+10d" }];
const { requests } = lco();
const issuesOf = (configurations) =>
  requests.check(requestGroup({ ...header, windows, configurations }), { now: NOW }).issues;

test("fills in operator, class, modes and empty blocks", () => {
  const configurations = observe("1M0-SCICAM-SINISTRO", {
    target: m42,
    exposures: [
      { filter: "rp", exposure_time: 30 },
      { filter: "ip", exposure_time: 30 },
    ],
  });
  expect(issuesOf(configurations)).toEqual([]);
  expect(requestGroup({ ...header, windows, configurations })).toMatchObject({
    operator: "SINGLE",
    requests: [{ location: { telescope_class: "1m0" } }],
  });
  // As in the portal's recorded reply to such a request.
  expect(configurations[0]).toMatchObject({
    type: "EXPOSE",
    acquisition_config: { mode: "OFF" },
    guiding_config: { mode: "ON" },
    instrument_configs: [{ mode: "full_frame", extra_params: { bin_x: 1 } }, { exposure_count: 1 }],
  });
  const request = { windows, configurations };
  expect(requestGroup({ ...header, requests: [request, request] }).operator).toBe("MANY");
});

test("puts lamps around each target's spectrum", () => {
  const configurations = observe("2M0-FLOYDS-SCICAM", {
    target: [m42, m79],
    exposures: [{ slit: "slit_1.6as", exposure_time: 600 }],
    arc: { exposure_time: 80 },
    flat: { exposure_time: 40, when: "after" },
  });
  const perTarget = ["ARC", "SPECTRUM", "ARC", "LAMP_FLAT"];
  expect(configurations.map(({ type }) => type)).toEqual([...perTarget, ...perTarget]);
  expect(configurations[7]).toMatchObject({
    target: { name: "M79" },
    acquisition_config: { mode: "OFF" },
    instrument_configs: [{ exposure_time: 40, optical_elements: { slit: "slit_1.6as" } }],
  });
  expect(issuesOf(configurations)).toEqual([]);
});

test("takes the elements that the observatory proposes", () => {
  const exposures = [{ exposure_time: 30, extra_params: muscat.extra_params }];
  const configurations = observe("2M0-SCICAM-MUSCAT", { target: m42, exposures });
  expect(configurations[0].instrument_configs[0].optical_elements).toEqual(muscat.optical_elements);
  expect(issuesOf(configurations)).toEqual([]);
});

test("reads back the targets and windows that went in", () => {
  const comet = orbitalTarget({
    name: "29P",
    epochMjdTt: 58560,
    eccentricity: 0.043,
    inclinationDeg: 9.37,
    ascendingNodeDeg: 312.39,
    argPerihelionDeg: 47.77,
    perihelionAu: 5.767,
    perihelionMjdTt: 58549.76,
  });
  const exposures = [{ filter: "rp", exposure_time: 30 }];
  const configurations = observe("1M0-SCICAM-SINISTRO", { target: [m42, comet, m42], exposures });
  expect(
    requests.read(requestGroup({ ...header, windows, configurations }), { now: NOW }),
  ).toMatchObject({
    targets: [m42, comet],
    windows: [{ start: NOW, end: new Date("2026-12-30T12:00:00Z") }],
  });
});

test("each schema takes its own instrument's options, and no others", () => {
  const sinistro = (exposure) => group({ exposure }).requests[0].configurations[0];
  expect(schemas["1M0-SCICAM-SINISTRO"].parse(sinistro({})).instrument_configs[0].mode).toBe(
    "full_frame",
  );
  expect(() => schemas["1M0-SCICAM-SINISTRO"].parse(sinistro({ mode: "central30x30" }))).toThrow(
    "no readout mode",
  );
  expect(schemas["0M4-SCICAM-QHY600"].safeParse(sinistro({})).success).toBe(false);
});
