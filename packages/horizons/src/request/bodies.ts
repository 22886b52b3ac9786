import {
  InputError,
  MJD_ORIGIN_JD,
  type OrbitalTarget,
  orbitalTarget,
  quote,
  type Site,
} from "@aeon/core";
import { plainText } from "./fields.ts";
import { respell } from "./identity/command.ts";

/** Parameters by Horizons's names, not yet quoted. */
export type Parameters = Record<string, string | number | undefined>;

function ownElements(given: OrbitalTarget): Parameters {
  const { kind: _kind, form: _form, ...elements } = given;
  const target = orbitalTarget(elements);
  return {
    COMMAND: ";",
    OBJECT: target.name.replace(/['"\p{Cc}]/gu, " "),
    EPOCH: target.epochMjdTt + MJD_ORIGIN_JD,
    ECLIP: "J2000",
    EC: target.eccentricity,
    IN: target.inclinationDeg,
    OM: target.ascendingNodeDeg,
    W: target.argPerihelionDeg,
    ...(target.form === "comet"
      ? { QR: target.perihelionAu, TP: target.perihelionMjdTt + MJD_ORIGIN_JD }
      : { A: target.semiMajorAxisAu, MA: target.meanAnomalyDeg }),
  };
}

/** The parameters that stand for a `COMMAND`. */
export function commandParameters(command: string | number | OrbitalTarget): Parameters {
  if (typeof command === "string") return { COMMAND: plainText(respell(command)) };
  if (typeof command === "number" && Number.isSafeInteger(command)) return { COMMAND: command };
  if (typeof command === "object" && command?.kind === "orbital") return ownElements(command);
  throw new InputError(
    `COMMAND is ${quote(command)}; it must be a name, an id or an orbital target.`,
  );
}

/** The parameters that stand for a `CENTER`. */
export function centerParameters(center: string | Site): Parameters {
  if (typeof center === "string") return { CENTER: plainText(center) };
  const place = [center?.longitudeDeg, center?.latitudeDeg, center?.heightM / 1000];
  if (place.every(Number.isFinite)) {
    return { CENTER: "coord@399", COORD_TYPE: "GEODETIC", SITE_COORD: place.join() };
  }
  throw new InputError(
    `CENTER is ${quote(center)}; it must be a site, or text such as "568" for an observatory or "500@10" for a body's centre.`,
  );
}
