import * as z from "zod";
import { azimuthSense } from "./common.ts";
import { all, assumed, choice, fields, rule, usually, when } from "./parts.ts";
import { epoch } from "./times.ts";
import {
  colatitudeDeg,
  dskSurfaces,
  frameName,
  latitudeDeg,
  nameOrId,
  notNegative,
  real,
} from "./values.ts";

const INERTIAL_FRAME = /^(J2000|B1950|ECLIPJ2000|ECLIPB1950|FK4|GALACTIC)$/i;
const ON_SPHEROID = ["PLANETODETIC", "PLANETOGRAPHIC"] as const;

const byLatitude = fields({
  /** Longitude, in degrees. */
  longitude: real,
  /** Latitude, in degrees. */
  latitude: latitudeDeg,
});
const byColatitude = fields({
  /** Longitude, in degrees. */
  longitude: real,
  /** Angle from the +Z axis, in degrees. */
  colatitude: colatitudeDeg,
});
const radius = fields({
  /** Distance from the centre, or from the Z axis in cylindrical coordinates, in km. */
  radius: notNegative,
});
const altitude = fields({
  /** Height above the spheroid, in km. */
  altitude: real,
});

const rectangular = when(
  ["RECTANGULAR"],
  fields({
    /** The X coordinate, in km. */
    x: real,
    /** The Y coordinate, in km. */
    y: real,
    /** The Z coordinate, in km. */
    z: real,
  }),
);
const cylindrical = when(
  ["CYLINDRICAL"],
  radius,
  fields({
    /** Longitude, in degrees. */
    longitude: real,
    /** The Z coordinate, in km. */
    z: real,
  }),
);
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
  fields({
    /** The body at the centre, by name or NAIF id. */
    centerBody: nameOrId,
    /** The frame of the coordinates, by name or id. */
    referenceFrame: frameName,
  }),
  choice(
    "coordinateRepresentation",
    rectangular,
    cylindrical,
    spherical,
    when(["LATITUDINAL"], byLatitude, radius),
    when(ON_SPHEROID, byLatitude, altitude, turnsWithBody),
    when(
      ["RA_DEC"],
      fields({
        /** Right ascension, in degrees. */
        rightAscension: real,
        /** Declination, in degrees. */
        declination: latitudeDeg,
        /** Distance from the centre, in km. */
        range: notNegative,
      }),
    ),
    when(
      ["AZ_EL"],
      fields({
        /** Azimuth, in degrees. */
        azimuth: real,
        /** Elevation, in degrees. */
        elevation: latitudeDeg,
        /** Distance from the centre, in km. */
        range: notNegative,
      }),
      azimuthSense,
    ),
  ),
);

/** A point that moves at a constant velocity, in km/s. */
export const movingPoint = all(
  fixedPoint,
  fields({
    /** Velocity along X, in km/s. */
    dxdt: real,
    /** Velocity along Y, in km/s. */
    dydt: real,
    /** Velocity along Z, in km/s. */
    dzdt: real,
  }),
  epoch,
);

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
    /** A point of a shape model is always on its surface. */
    offSurfaceFlag: z.literal(false, "a DSK has no points off its surface.").optional(),
    /** The surfaces of the shape model to use. */
    dskSurfaces,
  }),
  choice("coordinateRepresentation", usually(["LATITUDINAL"], byLatitude), onSurfaceByColatitude),
);
