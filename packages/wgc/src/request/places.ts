import * as z from "zod";
import { azimuthSense } from "./common.ts";
import { all, assumed, choice, fields, rule, usually, when } from "./parts.ts";
import { epoch } from "./times.ts";
import { colatitudeDeg, dskSurfaces, latitudeDeg, nameOrId, notNegative, real } from "./values.ts";

const INERTIAL_FRAME = /^(J2000|B1950|ECLIPJ2000|ECLIPB1950|FK4|GALACTIC)$/i;
const ON_SPHEROID = ["PLANETODETIC", "PLANETOGRAPHIC"] as const;

const byLatitude = fields({ longitude: real, latitude: latitudeDeg });
const byColatitude = fields({ longitude: real, colatitude: colatitudeDeg });
const radius = fields({ radius: notNegative });
const altitude = fields({ altitude: real });

const rectangular = when(["RECTANGULAR"], fields({ x: real, y: real, z: real }));
const cylindrical = when(["CYLINDRICAL"], radius, fields({ longitude: real, z: real }));
const spherical = when(["SPHERICAL"], byColatitude, radius);

const turnsWithBody = rule((reading) => {
  const { referenceFrame, coordinateRepresentation } = reading.sent;
  if (!INERTIAL_FRAME.test(String(referenceFrame))) return;
  reading.report(["referenceFrame"], {
    code: "inertial-frame",
    message: `${coordinateRepresentation} coordinates need a body-fixed frame, not ${referenceFrame}.`,
    suggestion: "Name the frame of centerBody, such as IAU_EARTH.",
  });
});

/** A point that stays put in a frame. Angles are degrees, and lengths km. */
export const fixedPoint = all(
  fields({ centerBody: nameOrId, referenceFrame: nameOrId }),
  choice(
    "coordinateRepresentation",
    rectangular,
    cylindrical,
    spherical,
    when(["LATITUDINAL"], byLatitude, radius),
    when(ON_SPHEROID, byLatitude, altitude, turnsWithBody),
    when(
      ["RA_DEC"],
      fields({ rightAscension: real, declination: latitudeDeg, range: notNegative }),
    ),
    when(
      ["AZ_EL"],
      fields({ azimuth: real, elevation: latitudeDeg, range: notNegative }),
      azimuthSense,
    ),
  ),
);

/** A point that moves at a constant velocity, in km/s. */
export const movingPoint = all(fixedPoint, fields({ dxdt: real, dydt: real, dzdt: real }), epoch);

const onSurfaceByColatitude = when(["SPHERICAL"], byColatitude);

/** A point on, above or below a body's ellipsoid. */
export const ellipsoidPoint = choice(
  "offSurfaceFlag",
  assumed(
    [false],
    choice(
      "coordinateRepresentation",
      usually(["LATITUDINAL", ...ON_SPHEROID], byLatitude),
      onSurfaceByColatitude,
    ),
  ),
  when(
    [true],
    choice(
      "coordinateRepresentation",
      usually(["LATITUDINAL"], byLatitude, radius),
      when(ON_SPHEROID, byLatitude, altitude),
      rectangular,
      cylindrical,
      spherical,
    ),
  ),
);

/** A point on a body's shape model. */
export const dskPoint = all(
  fields({
    offSurfaceFlag: z.literal(false, "a DSK has no points off its surface.").optional(),
    dskSurfaces,
  }),
  choice("coordinateRepresentation", usually(["LATITUDINAL"], byLatitude), onSurfaceByColatitude),
);
