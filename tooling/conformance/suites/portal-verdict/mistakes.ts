import { PROPOSALS } from "@aeon/portal";
import {
  type Configuration,
  type Exposure,
  type Group,
  NOW,
  type Request,
  span,
} from "./groups.ts";
import type { Random } from "./random.ts";
import { type Fields, orbit, star } from "./targets.ts";

/** The first of each level of a group. */
interface Parts {
  random: Random;
  group: Group;
  request: Request;
  configuration: Configuration;
  exposure: Exposure;
}

const set = Object.assign;
const asteroid = (random: Random, changes: Fields): Fields => ({
  target: { ...orbit(random, NOW, "MPC_MINOR_PLANET"), ...changes },
});
const parameters = (exposure: Exposure, fields: Fields): unknown =>
  set(exposure.extra_params, fields);

/** What people get wrong. Whether one makes a group invalid is for the portal to say. */
const MISTAKES: Record<string, (parts: Parts) => unknown> = {
  "long name": ({ group }) => set(group, { name: "x".repeat(51) }),
  "no name": ({ group, random }) => set(group, { name: random.pick(["", " ", undefined]) }),
  "IPP out of range": ({ group, random }) => set(group, { ipp_value: random.pick([0, 0.4, 2.5]) }),
  "wrong operator": ({ group }) =>
    set(group, { operator: group.operator === "MANY" ? "SINGLE" : "MANY" }),
  "old observation type": ({ group }) => set(group, { observation_type: "TARGET_OF_OPPORTUNITY" }),
  "rapid response": ({ group }) => set(group, { observation_type: "RAPID_RESPONSE" }),
  "late rapid response": ({ group, request, random }) =>
    set(group, { observation_type: "RAPID_RESPONSE" }) &&
    set(request, { windows: [span(-0.1, random.real(1, 1.2))] }),
  "unknown proposal": ({ group }) => set(group, { proposal: "TEST-AMPEL" }),
  "inactive proposal": ({ group }) => set(group, { proposal: PROPOSALS.inactive }),
  "little time": ({ group }) => set(group, { proposal: PROPOSALS.scarce, ipp_value: 1 }),
  "little IPP": ({ group, random }) =>
    set(group, { proposal: PROPOSALS.scarce, ipp_value: random.real(1, 2, 2) }),

  "past window": ({ request }) => set(request, { windows: [span(-9, -2)] }),
  "window nearly over": ({ request, random }) =>
    set(request, { windows: [span(-3, random.real(0, 0.2))] }),
  "reversed window": ({ request }) => set(request, { windows: [span(5, 3)] }),
  "no window": ({ request, random }) => set(request, { windows: random.pick([[], undefined]) }),
  "short window": ({ request, random }) => {
    const day = random.real(1, 9);
    set(request, { windows: [span(day, day + random.real(0.001, 0.05))] });
  },
  "window across semesters": ({ request }) => set(request, { windows: [span(179, 182)] }),
  "windows in two semesters": ({ request }) => request.windows.push(span(9, 10), span(190, 191)),
  "window beyond the semesters": ({ request }) => set(request, { windows: [span(400, 402)] }),
  "day first": ({ request }) => set(request, { windows: [{ end: "20/01/2027 12:00" }] }),
  "unexpanded cadence": ({ request }) =>
    set(request, { cadence: { ...span(1, 5), period: 24, jitter: 12 } }),
  "other class": ({ request, random }) =>
    set(request.location, { telescope_class: random.pick(["0m4", "1m0", "2m0", "1M0", "1m"]) }),
  "other site": ({ request, random }) =>
    set(request.location, { site: random.pick(["ogg", "tfn", "sor", "LSC", "xyz"]) }),
  "other telescope": ({ request, random }) =>
    set(request.location, {
      site: random.pick(["lsc", "coj", undefined]),
      enclosure: random.pick(["doma", "domc", "clma", undefined]),
      telescope: random.pick(["1m0a", "2m0a", "0m4b"]),
    }),
  "threshold above 100": ({ request }) => set(request, { acceptability_threshold: 900 }),
  "many repeats": ({ request, random }) =>
    set(request, { configuration_repeats: random.pick([0, 20, 100]) }),
  "mosaic pattern": ({ request }) => set(request, { extra_params: { mosaic_pattern: "spiral" } }),

  "retired instrument": ({ configuration }) =>
    set(configuration, { instrument_type: "2M0-SCICAM-SPECTRAL" }),
  "other type": ({ configuration, random }) =>
    set(configuration, { type: random.pick(["SPECTRUM", "EXPOSE", "BIAS", "expose", "SCRIPT"]) }),
  "block left out": ({ configuration, random }) =>
    delete configuration[random.pick(["constraints", "guiding_config", "acquisition_config"])],
  "repeat duration": ({ configuration, random }) =>
    set(configuration, { repeat_duration: random.whole(1, 100) }),
  "repeat without duration": ({ configuration }) =>
    set(configuration, { type: "REPEAT_EXPOSE", repeat_duration: undefined, fill_window: true }),
  "dither pattern": ({ configuration, random }) =>
    set(configuration, { extra_params: { dither_pattern: random.pick(["line", "box"]) } }),
  "guiding mode": ({ configuration, random }) =>
    set(configuration, { guiding_config: { mode: random.pick(["OPTIONAL", "OFF", "on", ""]) } }),
  "acquisition mode": ({ configuration, random }) =>
    set(configuration, { acquisition_config: { mode: random.pick(["WCS", "BRIGHTEST", ""]) } }),
  "long acquisition": ({ configuration }) =>
    set(configuration, { acquisition_config: { exposure_time: 90 } }),
  "misspelt constraint": ({ configuration }) => set(configuration.constraints, { airmass: 2 }),
  "altitude for airmass": ({ configuration }) =>
    set(configuration.constraints, { max_airmass: 30 }),
  "strict airmass": ({ configuration, random }) =>
    set(configuration.constraints, { max_airmass: random.real(1, 1.1, 2) }),
  "far from the Moon": ({ configuration, random }) =>
    set(configuration.constraints, { min_lunar_distance: random.whole(60, 170) }),
  "dark time": ({ configuration, random }) =>
    set(configuration.constraints, { max_lunar_phase: random.pick([0, 0.05, 0.3, 50]) }),

  "hours for degrees": ({ configuration: { target } }) =>
    set(target, { ra: Number((Number(target.ra ?? 0) / 15).toFixed(4)) }),
  "swapped coordinates": ({ configuration: { target } }) =>
    set(target, { ra: target.dec, dec: target.ra }),
  "far north": ({ configuration: { target }, random }) => set(target, { dec: random.real(30, 90) }),
  "no declination": ({ configuration, random }) =>
    set(configuration, { target: { ...star(random, NOW), dec: undefined } }),
  "MJD for epoch": ({ configuration: { target } }) => set(target, { epoch: 51544.5 }),
  "hour angle": ({ configuration }) =>
    set(configuration, { target: { type: "HOUR_ANGLE", name: "a", hour_angle: 1, dec: -20 } }),
  "JD for MJD": ({ configuration, random }) =>
    set(configuration, asteroid(random, { epochofel: 2461400.5 })),
  "comet as asteroid": ({ configuration, random }) =>
    set(configuration, asteroid(random, { eccentricity: 0.95 })),
  "other scheme": ({ configuration, random }) =>
    set(
      configuration,
      asteroid(random, {
        scheme: random.pick(["MPC_COMET", "ASA_MINOR_PLANET", "JPL_MAJOR_PLANET"]),
      }),
    ),

  "other element": ({ exposure, random }) =>
    set(exposure, {
      optical_elements: random.pick([{ filter: "R" }, { filter: "r" }, { slit: "1" }, {}]),
    }),
  "other readout mode": ({ exposure, random }) =>
    set(exposure, { mode: random.pick(["full_frame", "central_2k_2x2", "default"]) }),
  "rotator mode": ({ exposure, random }) =>
    set(exposure, { rotator_mode: random.pick(["SKY", "VFLOAT", "PA"]), extra_params: {} }),
  "exposure count": ({ exposure, random }) =>
    set(exposure, { exposure_count: random.pick([0, 2.5, 60, 500, undefined]) }),
  "exposure time": ({ exposure, random }) =>
    set(exposure, { exposure_time: random.pick([-1, "30s", null]) }),
  "hours of exposure": ({ exposure, random }) => {
    const exposure_time = random.whole(5000, 40_000);
    const longest = "exposure_time_g" in exposure.extra_params && {
      exposure_time_g: exposure_time,
    };
    set(exposure, { exposure_time, exposure_count: 1 }) && parameters(exposure, { ...longest });
  },
  defocus: ({ exposure, random }) =>
    parameters(exposure, { defocus: random.pick([2, "-6", 9, "sharp", null]) }),
  binning: ({ exposure }) => parameters(exposure, { bin_x: 2, bin_y: 2 }),
  "exposure mode": ({ exposure, random }) =>
    parameters(
      exposure,
      random.pick([{ exposure_mode: "synchronous" }, { exposure_time_z: undefined }]),
    ),
  "wide dither": ({ exposure }) => parameters(exposure, { offset_dec: 600 }),
  region: ({ exposure, random }) =>
    set(exposure, { rois: [random.pick([{}, { x1: 9, x2: 9 }, { y1: -1 }])] }),
};

/** Makes one mistake in a group, and gives its name. */
export function breakGroup(group: Group, random: Random): string {
  const [request] = group.requests;
  const [configuration] = request.configurations;
  const [name, make] = random.pick(Object.entries(MISTAKES));
  make({ random, group, request, configuration, exposure: configuration.instrument_configs[0] });
  return name;
}
