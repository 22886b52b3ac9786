import type { Site } from "@aeon/core";
import type { Telescope } from "@aeon/ocs";

// From ConfigDB as of 2022-01. No portal publishes these.

function place(
  code: string,
  name: string,
  latitudeDeg: number,
  longitudeDeg: number,
  heightM: number,
): Site {
  return { code, name, latitudeDeg, longitudeDeg, heightM };
}

const coj = place("coj", "Siding Spring", -31.272932, 149.070648, 1116);
const cpt = place("cpt", "Sutherland", -32.380554, 20.810182, 1804);
const elp = place("elp", "McDonald", 30.679869, -104.015175, 2027);
const lsc = place("lsc", "Cerro Tololo", -30.167383, -70.804789, 2198);
const ogg = place("ogg", "Haleakala", 20.706944, -156.258056, 3065);
const tfn = place("tfn", "Teide", 28.300308, -16.511703, 2390);
const tlv = place("tlv", "Wise", 30.595833, 34.763333, 861);
const sor = place("sor", "SOAR", -30.237892, -70.733642, 2000);
const bco = place("bco", "Blanco", -30.165417, -70.814639, 2000);

const ONE_METRE = ["1M0-SCICAM-SINISTRO"];
const TWO_METRE = ["2M0-FLOYDS-SCICAM", "2M0-SCICAM-MUSCAT"];
const FORTY_CM = ["0M4-SCICAM-QHY600"];
const SOAR = [
  "SOAR_GHTS_BLUECAM",
  "SOAR_GHTS_BLUECAM_IMAGER",
  "SOAR_GHTS_REDCAM",
  "SOAR_GHTS_REDCAM_IMAGER",
  "SOAR_TRIPLESPEC",
];
const BLANCO = ["BLANCO_DECAM", "BLANCO_NEWFIRM"];

/** Telescopes at one site with the same limits, each named `enclosure.code`. */
function at(
  site: Site,
  instruments: string[],
  horizonDeg: number,
  hourAngleLimitsH: [number, number],
  ...names: string[]
): Telescope[] {
  return names.map((name) => {
    const [enclosure = "", code = ""] = name.split(".");
    return { site: { ...site, horizonDeg, hourAngleLimitsH }, enclosure, code, instruments };
  });
}

export const telescopes: readonly Telescope[] = [
  ...at(coj, TWO_METRE, 25, [-12, 12], "clma.2m0a"),
  ...at(ogg, TWO_METRE, 25, [-12, 12], "clma.2m0a"),

  ...at(coj, ONE_METRE, 15, [-4.6, 4.6], "doma.1m0a", "domb.1m0a"),
  ...at(cpt, ONE_METRE, 15, [-4.6, 4.6], "doma.1m0a", "domb.1m0a", "domc.1m0a"),
  ...at(elp, ONE_METRE, 15, [-4.6, 4.6], "doma.1m0a", "domb.1m0a"),
  ...at(lsc, ONE_METRE, 15, [-4.6, 4.6], "doma.1m0a", "domb.1m0a", "domc.1m0a"),
  ...at(tfn, ONE_METRE, 15, [-4.6, 4.6], "doma.1m0a", "domb.1m0a"),
  // It carried only NRES, which is retired.
  ...at(tlv, [], 15, [-7, 7], "doma.1m0a"),

  ...at(coj, FORTY_CM, 25, [-4.533333, 4.466667], "clma.0m4a", "clma.0m4b"),
  ...at(cpt, FORTY_CM, 15, [-4.3, 4.333333], "aqwa.0m4a"),
  ...at(elp, FORTY_CM, 15, [-4.533333, 4.533333], "aqwa.0m4a"),
  // Built since (MPC V45 and V47), and given the limits of their neighbour.
  ...at(elp, FORTY_CM, 15, [-4.533333, 4.533333], "aqwb.0m4a", "aqwb.0m4b"),
  ...at(lsc, FORTY_CM, 15, [-4.433333, 4.466667], "aqwa.0m4a"),
  ...at(lsc, FORTY_CM, 15, [-4.533333, 4.466667], "aqwb.0m4a"),
  ...at(ogg, FORTY_CM, 25, [-4.533333, 4.466667], "clma.0m4b", "clma.0m4c"),
  ...at(tfn, FORTY_CM, 15, [-4.533333, 4.466667], "aqwa.0m4a", "aqwa.0m4b"),

  ...at({ ...sor, zenithBlindSpotDeg: 11 }, SOAR, 30, [-12, 12], "doma.4m0a"),
  // Blanco is not in that ConfigDB: its pointing limits are unknown.
  { site: bco, enclosure: "doma", code: "4m0a", instruments: BLANCO },
];
