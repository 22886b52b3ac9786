import { expect, test } from "vitest";
import { NOW } from "../../test/groups.ts";
import { demo } from "../../test/observatory.ts";

const { requests } = demo();
const spectrum = (molecule = {}) => ({
  group_id: "old",
  proposal: "DEMO2026B-001",
  ipp_value: 1.05,
  operator: "SINGLE",
  observation_type: "TARGET_OF_OPPORTUNITY",
  requests: [
    {
      location: { telescope_class: "2m0" },
      constraints: { max_airmass: 2 },
      target: {
        type: "SIDEREAL",
        name: "m42",
        ra: 83.82,
        dec: -5.39,
        coordinate_system: "ICRS",
        equinox: "J2000",
        rot_mode: "SKY",
        rot_angle: 45,
      },
      molecules: [
        {
          type: "SPECTRUM",
          instrument_name: "SPECTROGRAPH",
          spectra_slit: "slit_1.6as",
          filter: "",
          exposure_time: 30,
          exposure_count: 1,
          bin_x: 1,
          defocus: 0,
          ag_mode: "ON",
          acquire_mode: "BRIGHTEST",
          acquire_radius_arcsec: 5,
          ...molecule,
        },
      ],
      windows: [{ start: "2026-12-20 9:00:00", end: "2026-12-21 9:00:00" }],
    },
  ],
});

test("a version 2 request is converted, with a warning", () => {
  expect(requests.check(spectrum(), { now: NOW })).toMatchObject({
    valid: true,
    issues: [{ code: "version-2", severity: "warning" }],
  });
  const { body } = requests.read(spectrum());
  expect(body).toMatchObject({ name: "old", observation_type: "RAPID_RESPONSE" });
  expect(body.requests[0].configurations).toEqual([
    {
      type: "SPECTRUM",
      instrument_type: "SPECTROGRAPH",
      target: { type: "ICRS", name: "m42", ra: 83.82, dec: -5.39 },
      constraints: { max_airmass: 2 },
      acquisition_config: { mode: "BRIGHTEST", extra_params: { acquire_radius: 5 } },
      guiding_config: { mode: "ON", optional: false },
      instrument_configs: [
        {
          exposure_time: 30,
          exposure_count: 1,
          rotator_mode: "SKY",
          optical_elements: { slit: "slit_1.6as" },
          extra_params: { bin_x: 1, defocus: 0, rotator_angle: 45 },
        },
      ],
    },
  ]);
});

test("its mistakes are placed in the original", () => {
  const { issues } = requests.check(spectrum({ spectra_slit: "wide", colour: 1 }), { now: NOW });
  expect(issues.slice(1).map(({ path }) => path.join("."))).toEqual([
    "requests.0.molecules.0.colour",
    "requests.0.molecules.0.spectra_slit",
  ]);
});
