import * as z from "zod";
import { azimuthSense } from "./common.ts";
import { all, choice, fields, nested, type Part, when } from "./parts.ts";
import { notNegative, real } from "./values.ts";

/** Values are in degrees, km or km/s, as the quantity is. */
const relation = choice(
  "relationalCondition",
  when(["=", "<", ">"], fields({ referenceValue: real })),
  when(["RANGE"], fields({ referenceValue: real, upperLimit: real })),
  when(["ABSMAX", "ABSMIN"], fields({ adjustmentValue: notNegative.default(0) })),
  when(["LOCMAX", "LOCMIN"]),
);

function coordinates<const Name extends string>(...names: Name[]): Part<{ coordinate: Name }> {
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

/** For a finder that follows one quantity. */
export const scalarCondition = nested("condition", relation);

export const positionCondition = nested(
  "condition",
  all(choice("coordinateSystem", ...BODY_SYSTEMS, azimuthal), relation),
);

export const surfaceCondition = nested(
  "condition",
  all(choice("coordinateSystem", ...BODY_SYSTEMS), relation),
);

export const angleCondition = nested(
  "condition",
  all(fields({ angleType: z.enum(["EMISSION", "INCIDENCE", "PHASE"]) }), relation),
);
