import * as z from "zod";
import { azimuthSense } from "./common.ts";
import { all, choice, fields, nested, type Part, rule, when } from "./parts.ts";
import { notNegative, real } from "./values.ts";

/** Values are in degrees, km or km/s, as the quantity is. */
const relation = choice(
  "relationalCondition",
  when(
    ["=", "<", ">"],
    fields({
      /** The value to compare with, or the lower end of a range: degrees, km or km/s. */
      referenceValue: real,
    }),
  ),
  when(
    ["RANGE"],
    fields({
      /** The value to compare with, or the lower end of a range: degrees, km or km/s. */
      referenceValue: real,
      /** The upper end of the range, in the unit of `referenceValue`. */
      upperLimit: real,
    }),
  ),
  when(
    ["ABSMAX", "ABSMIN"],
    fields({
      /** Also finds where the quantity is within this much of its extreme. Default 0. */
      adjustmentValue: notNegative.default(0),
    }),
  ),
  when(["LOCMAX", "LOCMIN"]),
);

function coordinates<const Name extends string>(
  ...names: Name[]
): Part<{
  /** The coordinate to follow. */
  coordinate: Name;
}> {
  return fields({ coordinate: z.literal(names) }) as Part<{ coordinate: Name }>;
}

const BODY_SYSTEMS = [
  when(["RECTANGULAR"], coordinates("X", "Y", "Z")),
  when(["RA/DEC"], coordinates("RIGHT ASCENSION", "DECLINATION", "RANGE")),
  when(["LATITUDINAL"], coordinates("LONGITUDE", "LATITUDE", "RADIUS")),
  when(["CYLINDRICAL"], coordinates("LONGITUDE", "Z", "RADIUS")),
  when(["SPHERICAL"], coordinates("LONGITUDE", "COLATITUDE", "RADIUS")),
  when(["GEODETIC", "PLANETOGRAPHIC"], coordinates("LONGITUDE", "LATITUDE", "ALTITUDE")),
] as const;

const azimuthal = when(["AZ/EL"], coordinates("AZIMUTH", "ELEVATION", "RANGE"), azimuthSense);

const CYCLIC: unknown[] = ["LONGITUDE", "RIGHT ASCENSION", "AZIMUTH"];
/** Their longitudes run from -180 to 180, and the server keeps those two ends apart. */
const SIGNED_SYSTEMS: unknown[] = ["LATITUDINAL", "SPHERICAL", "GEODETIC"];

/** The server brings each end of a range into one turn, so a whole turn shrinks to nothing. */
const withinOneTurn = rule((reading) => {
  const { coordinateSystem, coordinate, referenceValue, upperLimit } = reading.sent;
  const [from, to] = [Number(referenceValue), Number(upperLimit)];
  if (!CYCLIC.includes(coordinate) || !(Math.abs(to - from) >= 360)) return;
  if (SIGNED_SYSTEMS.includes(coordinateSystem) && from === -180 && to === 180) return;
  const outcome = (to - from) % 360 === 0 ? "finds nothing" : "searches only what is left over";
  reading.report(["upperLimit"], {
    severity: "warning",
    code: "full-circle",
    message: `The server takes whole turns off a ${coordinate} range, so from ${from} to ${to} it ${outcome}.`,
    suggestion: "Make the range narrower than 360 degrees.",
  });
});

/** For a finder that follows one quantity. */
export const scalarCondition = nested("condition", relation);

export const positionCondition = nested(
  "condition",
  all(choice("coordinateSystem", ...BODY_SYSTEMS, azimuthal), relation, withinOneTurn),
);

export const surfaceCondition = nested(
  "condition",
  all(choice("coordinateSystem", ...BODY_SYSTEMS), relation, withinOneTurn),
);

export const angleCondition = nested(
  "condition",
  all(
    fields({
      /** The illumination angle to follow. */
      angleType: z.enum(["EMISSION", "INCIDENCE", "PHASE"]),
    }),
    relation,
  ),
);
