import { hasReference, referenceJson } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseCatalogue } from "../../reply/catalogue/from-reply.ts";
import { compareGroups } from "./same-group.ts";

const defocus = { extra_params: { fields: { defocus: { default: 0 } } } };
const equipment = {
  catalogue: {
    date: "2026-01-01",
    instruments: {
      CAM: {
        telescopeClass: "1m0",
        types: { EXPOSE: {}, ARC: { acquisitionOff: true }, REPEAT_EXPOSE: {} },
        modes: { readout: { default: "full", options: { full: {}, fast: {} } } },
        elements: { filter: ["V", "R"] },
        rules: { instrument_configs: { items: { fields: defocus } } },
        pixels: [100, 200],
      },
    },
  },
};

const group = ({ top, request, location, window, configuration, target, exposure } = {}) => ({
  name: "Pair",
  proposal: "P",
  ipp_value: 1,
  operator: "SINGLE",
  observation_type: "NORMAL",
  ...top,
  requests: [
    {
      location: { telescope_class: "1m0", ...location },
      windows: [{ start: "2027-06-01T00:00:00Z", end: "2027-06-08T00:00:00Z", ...window }],
      configurations: [
        {
          type: "EXPOSE",
          instrument_type: "CAM",
          target: { type: "ICRS", name: "Star", ra: 10.5, dec: -24, ...target },
          constraints: {},
          acquisition_config: {},
          guiding_config: {},
          instrument_configs: [
            {
              exposure_time: 30,
              exposure_count: 1,
              optical_elements: { filter: "V" },
              ...exposure,
            },
          ],
          ...configuration,
        },
      ],
      ...request,
    },
  ],
});
const verdict = (stored, sent, isCurrent) =>
  compareGroups(group(stored), group(sent), equipment, isCurrent).verdict;
const extras = (extra_params, more) => ({ exposure: { extra_params, ...more } });
const created = { created: "2027-06-01T00:00:02Z" };

test.each([
  [{}, { exposure: { optical_elements: { filter: "v" } } }],
  [{}, { target: { ra: "10.50", equinox: "J2000", orbinc: 3 } }],
  [{ target: { epoch: 2000, parallax: 0, hour_angle: null } }, { target: { epoch: 0 } }],
  [{}, { window: { start: "2027-06-01 01:00:00+01:00" } }],
  [{ top: created }, { window: { start: undefined } }],
  [extras({ defocus: 0 }, { mode: "full", rois: [] }), { exposure: { mode: "" } }],
  [{ request: { acceptability_threshold: 90, configuration_repeats: 1, state: "PENDING" } }, {}],
  [{ top: { newer_field: 3 } }, { top: { newer_field: 3 } }],
  [
    { exposure: { rois: [{ x1: 5, x2: 100, y1: 0, y2: 200 }] } },
    { exposure: { rois: [{ x1: 5 }] } },
  ],
  [extras({ exposure_time_g: 9 }, { exposure_time: 9 }), extras({ exposure_time_g: "9" })],
  [
    { configuration: { guiding_config: { optional: false } } },
    { configuration: { guiding_config: { optional: "no" } } },
  ],
  [
    { configuration: { type: "REPEAT_EXPOSE", repeat_duration: 900 } },
    { configuration: { type: "REPEAT_EXPOSE", repeat_duration: 60, fill_window: true } },
  ],
  [
    { configuration: { type: "ARC", acquisition_config: { mode: "OFF" } } },
    { configuration: { type: "ARC", acquisition_config: { mode: "WCS" } } },
  ],
  [
    { ...extras({ offset_ra: 3 }), configuration: { extra_params: { dither_pattern: "custom" } } },
    extras({ offset_ra: 3 }),
  ],
])("stored %j is what becomes of sent %j", (stored, sent) => {
  expect(verdict(stored, sent)).toBe("same");
});

test.each([
  { location: { site: "coj" } },
  { window: { end: "2027-06-08T00:00:01Z" } },
  { request: { observation_note: "second" } },
  { request: { acceptability_threshold: 100 } },
  { target: { name: "star" } },
  { target: { proper_motion_ra: 5 } },
  { configuration: { constraints: { max_airmass: 2 } } },
  { configuration: { constraints: { max_seeing: 2 } } },
  { configuration: { guiding_config: { optional: false } } },
  { exposure: { mode: "fast" } },
  { exposure: { rois: [{ x1: 5 }] } },
  extras({ defocus: 3 }),
  extras({ offset_ra: 60 }),
])("%j on either side alone makes another group", (change) => {
  expect(verdict({}, change)).toBe("different");
  expect(verdict(change, {})).not.toBe("same");
  expect(verdict(change, {}, true)).toBe("different");
});

test.each([
  [extras({ defocus: 3 }), {}, false],
  [extras({ unheard_of: 3 }), {}, true],
  [{ top: { newer_field: 3 } }, {}, true],
  [{}, { request: { configuration_repeats: 2 } }, true],
  [{ request: { suspend_until: "2027-06-02T00:00:00Z" } }, {}, true],
  [{}, { window: { start: undefined } }, true],
])("stored %j may or may not come from sent %j", (stored, sent, isCurrent) => {
  expect(verdict(stored, sent, isCurrent)).toBe("unsure");
});

test("a window that starts long after the group was made was not left open", () => {
  const stored = { top: { created: "2027-05-01T00:00:00Z" } };
  expect(verdict(stored, { window: { start: undefined } })).toBe("different");
});

test("any object is itself", () => {
  const isItself = (value) => compareGroups(value, value, equipment).verdict === "same";
  fc.assert(fc.property(fc.dictionary(fc.string(), fc.jsonValue()), isItself));
});

describe.skipIf(!hasReference)("recordings", () => {
  test("knows a group by what was sent for it", () => {
    const catalogue = parseCatalogue(referenceJson("lco/instruments-2025-04.json"), new Date());
    const [{ request, response }] = referenceJson("lco/submit-cancel-exchange-2021-04.json");
    expect(compareGroups(response.body, request.body, { catalogue })).toEqual({ verdict: "same" });
    request.body.requests[0].configurations[1].target.dec += 1e-6;
    expect(compareGroups(response.body, request.body, { catalogue })).toEqual({
      verdict: "different",
      place: "requests[0].configurations[1].target.dec",
    });
  });

  test("tells two programs' requests of one name apart", () => {
    const [a, b] = ["a", "b"].map((one) => referenceJson(`field/requests/pair-${one}.json`));
    expect(compareGroups(a, b, equipment).verdict).toBe("different");
    expect(compareGroups(b, a, equipment).verdict).toBe("different");
  });
});
