export const NOW = new Date("2026-12-20T12:00:00Z");

/** A valid group for the imager in plain JSON, with changes to any of its levels. */
export function group({ exposure = {}, configuration = {}, request = {}, ...top } = {}) {
  return {
    name: "M42",
    proposal: "DEMO2026B-001",
    ipp_value: 1,
    observation_type: "NORMAL",
    operator: "SINGLE",
    requests: [
      {
        location: { telescope_class: "1m0" },
        windows: [{ start: "2026-12-20T12:00:00Z", end: "2026-12-30T12:00:00Z" }],
        configurations: [
          {
            type: "EXPOSE",
            instrument_type: "IMAGER",
            target: { type: "ICRS", name: "M42", ra: 83.822, dec: -5.391 },
            constraints: {},
            acquisition_config: {},
            guiding_config: {},
            instrument_configs: [
              {
                exposure_time: 30,
                exposure_count: 1,
                optical_elements: { filter: "rp" },
                ...exposure,
              },
            ],
            ...configuration,
          },
        ],
        ...request,
      },
    ],
    ...top,
  };
}

/** The same on another instrument. */
export const on = (instrument_type, telescope_class, exposure, configuration = {}) =>
  group({
    exposure,
    configuration: { instrument_type, ...configuration },
    request: { location: { telescope_class } },
  });

export const asteroid = {
  type: "ORBITAL_ELEMENTS",
  name: "Ceres",
  scheme: "MPC_MINOR_PLANET",
  epochofel: 60800,
  orbinc: 10.588,
  longascnode: 80.252,
  argofperih: 73.273,
  eccentricity: 0.0794,
  meandist: 2.766,
  meananom: 188.703,
};

export const slit = { optical_elements: { slit: "slit_2.0as" } };

/** The path of every value in a document. */
export const placesIn = (value, path = []) =>
  typeof value === "object"
    ? Object.keys(value).flatMap((key) => [[...path, key], ...placesIn(value[key], [...path, key])])
    : [];

/** A copy with one value replaced. */
export function withValue(document, path, value) {
  const copy = structuredClone(document);
  path.slice(0, -1).reduce((holder, key) => holder[key], copy)[path.at(-1)] = value;
  return copy;
}
