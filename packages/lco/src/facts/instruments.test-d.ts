import { siderealTarget } from "@aeon/core";
import { expectTypeOf, test } from "vitest";
import { type Configuration, observe, requestGroup } from "../index.ts";

const target = siderealTarget({ name: "M42", ra: 83.8, dec: -5.4 });
const exposure_time = 30;

test("an instrument has exactly its own filters", () => {
  type Exposing = Extract<Configuration<"BLANCO_NEWFIRM">, { type: "EXPOSE" }>;
  expectTypeOf<Exposing["instrument_configs"][0]["optical_elements"]>().toEqualTypeOf<{
    filter: "JX" | "HX" | "KXs";
  }>();
  observe("1M0-SCICAM-SINISTRO", { target, exposures: [{ filter: "R", exposure_time }] });
  // @ts-expect-error: R is on Sinistro only
  observe("0M4-SCICAM-QHY600", { target, exposures: [{ filter: "R", exposure_time }] });
  // @ts-expect-error: a filter is needed
  observe("0M4-SCICAM-QHY600", { target, exposures: [{ exposure_time }] });
  observe("0M4-SCICAM-QHY600", { target, type: "BIAS", exposures: [{ exposure_time }] });
  observe("2M0-FLOYDS-SCICAM", {
    target,
    // @ts-expect-error: FLOYDS has no filters
    exposures: [{ slit: "slit_1.2as", filter: "R", exposure_time }],
  });
});

test("a mode brings its own parameters", () => {
  const filter = "R";
  observe("1M0-SCICAM-SINISTRO", {
    target,
    exposures: [
      { filter, exposure_time, mode: "central_2k_2x2", extra_params: { bin_x: 2, defocus: 1 } },
      // @ts-expect-error: the full frame is not binned
      { filter, exposure_time, mode: "full_frame", extra_params: { bin_x: 2 } },
      // @ts-expect-error: a mode of the QHY600
      { filter, exposure_time, mode: "central30x30" },
    ],
  });

  const spectrum = { target, exposures: [{ slit: "slit_1.2as", exposure_time }] } as const;
  observe("2M0-FLOYDS-SCICAM", {
    ...spectrum,
    acquisition_config: { mode: "BRIGHTEST", extra_params: { acquire_radius: 5 } },
  });
  // @ts-expect-error: BRIGHTEST needs a radius
  observe("2M0-FLOYDS-SCICAM", { ...spectrum, acquisition_config: { mode: "BRIGHTEST" } });

  const three = { exposure_time_g: 1, exposure_time_r: 1, exposure_time_i: 1 };
  observe("2M0-SCICAM-MUSCAT", {
    target,
    exposures: [
      { exposure_time, extra_params: { ...three, exposure_time_z: 1 } },
      {
        exposure_time,
        extra_params: { ...three, exposure_time_z: 1, exposure_mode: "ASYNCHRONOUS" },
      },
      // @ts-expect-error: exposure_time_z is needed
      { exposure_time, extra_params: three },
    ],
  });
});

test("a type brings its own fields", () => {
  const imaging = { target, exposures: [{ filter: "rp", exposure_time }] } as const;
  observe("0M4-SCICAM-QHY600", {
    ...imaging,
    type: "REPEAT_EXPOSE",
    repeat_duration: 600,
    extra_params: { sub_expose: true },
  });
  // @ts-expect-error: repeating needs a duration
  observe("0M4-SCICAM-QHY600", { ...imaging, type: "REPEAT_EXPOSE" });
  // @ts-expect-error: an imager takes no spectra
  observe("0M4-SCICAM-QHY600", { ...imaging, type: "SPECTRUM" });
  // @ts-expect-error: nor arcs
  observe("0M4-SCICAM-QHY600", { ...imaging, arc: { exposure_time } });
  // @ts-expect-error: sub-exposures are the QHY600's
  observe("1M0-SCICAM-SINISTRO", { ...imaging, extra_params: { sub_expose: true } });
});

test("configurations in the portal's own fields are as exact", () => {
  const header = { name: "a", proposal: "b", windows: [{ end: "+1d" }] };
  const base = {
    type: "EXPOSE",
    target: { type: "ICRS", name: "M42", ra: 83.8, dec: -5.4 },
    constraints: {},
    acquisition_config: {},
    guiding_config: {},
  } as const;
  const inR = { exposure_time, exposure_count: 1, optical_elements: { filter: "R" } } as const;
  requestGroup({
    ...header,
    configurations: [
      { ...base, instrument_type: "1M0-SCICAM-SINISTRO", instrument_configs: [inR] },
    ],
  });
  // @ts-expect-error: R is on Sinistro only
  const wrong: Configuration = {
    ...base,
    instrument_type: "0M4-SCICAM-QHY600",
    instrument_configs: [inR],
  };
  requestGroup({ ...header, configurations: [wrong] });
});
