import { type OcsOptions, ocs, type Telescope } from "../src/index.ts";
import { catalogue } from "./instruments.ts";

export { catalogue };

/** Real places, so that their nights can be looked up: latitude, longitude and height. */
const PLACES = {
  coj: [-31.272932, 149.070648, 1116],
  cpt: [-32.380554, 20.810182, 1804],
  elp: [30.679869, -104.015175, 2027],
  lsc: [-30.167383, -70.804789, 2198],
  ogg: [20.706944, -156.258056, 3065],
  tfn: [28.300308, -16.511703, 2390],
};

function telescope(place: string, enclosure: string, code: string, instrument: string): Telescope {
  const [latitudeDeg, longitudeDeg, heightM] = PLACES[place];
  const site = { code: place, name: place, latitudeDeg, longitudeDeg, heightM };
  return {
    site: { ...site, horizonDeg: 15, hourAngleLimitsH: [-4.6, 4.6] },
    enclosure,
    code,
    instruments: [instrument],
  };
}

const telescopes = [
  ...["coj", "cpt", "elp", "lsc", "tfn"].map((place) => telescope(place, "doma", "1m0a", "IMAGER")),
  telescope("cpt", "domc", "1m0a", "IMAGER"),
  telescope("lsc", "aqwa", "0m4a", "WIDE_FIELD"),
  telescope("ogg", "clma", "2m0a", "SPECTROGRAPH"),
  telescope("lsc", "domd", "4m0a", "INFRARED"),
];

const camera = {
  requestS: 90,
  configurationS: 16,
  perExposureS: 1,
  elementChangeS: 2,
  acquisitionExposureS: 0,
};

const overheads = {
  IMAGER: camera,
  INFRARED: camera,
  WIDE_FIELD: { ...camera, estimate: true },
  SPECTROGRAPH: {
    ...camera,
    requestS: 120,
    perExposureS: 0.5,
    elementChangeS: 0,
    acquisitionExposureS: 30,
  },
};

/** The client of a made-up observatory that adds no rules of its own. */
export const demo = (options: OcsOptions = {}) =>
  ocs(
    {
      id: "demo",
      name: "Demo Observatory",
      catalogue,
      telescopes,
      overheads,
      retired: { ECHELLE: {} },
    },
    options,
  );
