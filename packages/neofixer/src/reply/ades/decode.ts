import { AU_KM, findDesignation, InputError, quote, type Vector3, wrapDeg } from "@aeon/core";
import type {
  Astrometry,
  Observation,
  ObservationBase,
  RadarObservation,
} from "../astrometry/observation.ts";
import { CATALOGUES, TYPES } from "./codes.ts";
import type { AdesFields } from "./fields.ts";

const RADIANS_PER_DEG = Math.PI / 180;
/** A round trip to 20 au. As microseconds, it would be one to 3,000 km. */
const LONGEST_ECHO_S = 20_000;

/** A moon of an asteroid has no packed form, and so keeps its text, as an observer's own name does. */
function identity(fields: AdesFields): Pick<ObservationBase, "object" | "packed" | "provisional"> {
  const [number, provisional] = [fields.text("permID"), fields.text("provID")];
  const official = number ?? provisional ?? fields.text("artSat");
  const name = official ?? fields.text("trkSub");
  if (name === null) throw new InputError("The record has no permID, provID, artSat or trkSub.");
  const designation = official === null ? undefined : findDesignation(official);
  const beside = number && provisional && (findDesignation(provisional)?.unpacked ?? provisional);
  return {
    object: designation?.unpacked ?? name,
    packed: designation?.packed ?? name,
    provisional: beside,
  };
}

function base(fields: AdesFields, line: number, type: string, station = "stn"): ObservationBase {
  return {
    line,
    ...identity(fields),
    discovery: fields.text("disc") === "*",
    note: fields.text("notes"),
    type: fields.text("deprecated") ? "X" : type,
    time: fields.time(),
    reference: fields.text("ref"),
    station: fields.required(station),
    ades: fields.written,
  };
}

/** An occultation gives the star's place, and the body's offset from it on the plane of the sky. */
function besideStar(fields: AdesFields): [raDeg: number, decDeg: number] {
  const [ra, dec] = [fields.number("raStar", 0, 360), fields.number("decStar", -90, 90)];
  const distance = fields.optionalNumber("dist");
  const angle = distance === null ? 0 : fields.number("pa", 0, 360) * RADIANS_PER_DEG;
  const east = distance === null ? fields.number("deltaRA") : distance * Math.sin(angle);
  const north = distance === null ? fields.number("deltaDec") : distance * Math.cos(angle);
  return [wrapDeg(ra + east / 3600 / Math.cos(dec * RADIANS_PER_DEG)), dec + north / 3600];
}

function astrometry(fields: AdesFields): Astrometry {
  if (fields.text("obsCenter") && !fields.text("ra")) {
    throw new InputError(
      `The record holds an offset from ${fields.text("obsCenter")}, not a position.`,
    );
  }
  const [raDeg, decDeg] = fields.text("raStar")
    ? besideStar(fields)
    : [fields.number("ra", 0, 360), fields.number("dec", -90, 90)];
  const [catalogue, band] = [fields.text("astCat") ?? "UNK", fields.text("band")];
  return {
    raDeg,
    decDeg,
    magnitude: fields.optionalNumber("mag"),
    band: band === "UNK" ? null : band,
    catalogue: catalogue === "UNK" ? null : (CATALOGUES.get(catalogue) ?? catalogue),
    raSigmaArcsec: fields.optionalNumber("rmsRA"),
    decSigmaArcsec: fields.optionalNumber("rmsDec"),
  };
}

/** ADES has seconds, but the IAU's converter has also written microseconds. No echo fits both. */
function delayUs(fields: AdesFields): number | null {
  const delay = fields.optionalNumber("delay");
  return delay === null || delay > LONGEST_ECHO_S ? delay : Number((delay * 1e6).toPrecision(15));
}

function radar(fields: AdesFields, line: number): RadarObservation {
  return {
    kind: "radar",
    ...base(fields, line, "R", "rcv"),
    delayUs: delayUs(fields),
    delaySigmaUs: fields.optionalNumber("rmsDelay"),
    dopplerHz: fields.optionalNumber("doppler"),
    dopplerSigmaHz: fields.optionalNumber("rmsDoppler"),
    frequencyMhz: fields.number("frq"),
    transmitter: fields.required("trx"),
    bounce: fields.text("com") === "0" ? "surface" : "centre-of-mass",
  };
}

function typeOf(fields: AdesFields): string {
  if (fields.text("raStar")) return "E";
  if (fields.text("subFrm") === "B1950.0") return "A";
  const mode = fields.text("mode") ?? "UNK";
  return TYPES.get(mode) ?? mode;
}

/** @throws InputError, which names the field at fault. */
export function decode(fields: AdesFields, line: number): Observation {
  if (fields.text("delay") || fields.text("doppler")) return radar(fields, line);
  const seen = astrometry(fields);
  if (["pos1", "pos2", "pos3"].every((name) => fields.text(name) === null)) {
    return { kind: "optical", ...base(fields, line, typeOf(fields)), ...seen };
  }
  const [system, centre] = [fields.required("sys"), fields.text("ctr") ?? "399"];
  if (centre !== "399" || !/^(?:WGS84|ICRF_KM|ICRF_AU)$/.test(system)) {
    throw new InputError(
      `The observer's place is in ${quote(system)} around ${quote(centre)}. Aeon reads WGS84, ICRF_KM and ICRF_AU around Earth, 399.`,
    );
  }
  if (system === "WGS84") {
    return {
      kind: "roving",
      ...base(fields, line, "V"),
      ...seen,
      longitudeDeg: wrapDeg(fields.number("pos1", -360, 360)),
      latitudeDeg: fields.number("pos2", -90, 90),
      heightM: fields.number("pos3"),
    };
  }
  const position = (scale: number): Vector3 => [
    scale * fields.number("pos1"),
    scale * fields.number("pos2"),
    scale * fields.number("pos3"),
  ];
  const inAu = system === "ICRF_AU";
  return {
    kind: "spacecraft",
    ...base(fields, line, fields.text("raStar") ? "E" : "S"),
    ...seen,
    observerKm: position(inAu ? AU_KM : 1),
    observerAu: inAu ? position(1) : null,
  };
}
