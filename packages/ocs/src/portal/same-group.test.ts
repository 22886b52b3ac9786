import { hasReference, referenceJson } from "@aeon/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { holdsWhatWasSent } from "./same-group.ts";

test.skipIf(!hasReference)("knows a recorded group by what was sent for it", () => {
  const [{ request, response }] = referenceJson("lco/submit-cancel-exchange-2021-04.json");
  expect(holdsWhatWasSent(response.body, request.body)).toBe(true);
  request.body.requests[0].configurations[1].target.dec += 1e-6;
  expect(holdsWhatWasSent(response.body, request.body)).toBe(false);
});

test.each([
  [{ filter: "V" }, { filter: " v" }, true],
  [{ ra: 10.5 }, { ra: "10.50" }, true],
  [{ optional: false }, { optional: "no" }, true],
  [{ optional: true }, { optional: "no" }, false],
  [{ mode: "full_frame" }, { mode: "" }, true],
  [{ repeat_duration: 900 }, { repeat_duration: 60, fill_window: true }, true],
  [{ repeat_duration: 900 }, { repeat_duration: 60 }, false],
  [{ exposure_time: 9 }, { exposure_time: 1, extra_params: { exposure_time_g: 9 } }, true],
  [{ acquisition_config: { mode: "OFF" } }, { acquisition_config: { mode: "WCS" } }, true],
  [{ acquisition_config: { mode: "BRIGHTEST" } }, { acquisition_config: { mode: "WCS" } }, false],
  [{ max_seeing: null }, { max_seeing: 2 }, false],
  [{ windows: [{}, {}] }, { windows: [{}] }, false],
])("stored %j against sent %j", (stored, sent, same) => {
  expect(holdsWhatWasSent(stored, sent)).toBe(same);
});

test("any value holds itself", () => {
  fc.assert(fc.property(fc.jsonValue(), (value) => holdsWhatWasSent(value, value)));
});
