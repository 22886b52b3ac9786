import * as z from "zod";
import {
  anyCorrection,
  azimuthSense,
  illuminator,
  receptionCorrection,
  referenceFrame,
  targetAndObserver,
  targetFrame,
  twoTargets,
} from "./common.ts";
import { pointingDirection, separationDirection, surfaceRay } from "./directions.ts";
import { frameTransformation } from "./frame-transformation.ts";
import { all, assumed, choice, fields, nested, usually, when } from "./parts.ts";
import { dskPoint, ellipsoidPoint } from "./places.ts";
import { stateVector } from "./state-vector.ts";
import { clockFormat, SCALES } from "./times.ts";
import {
  bodyCoordinates,
  dskSurfaces,
  FREE_COORDINATES,
  LIGHT_TIME,
  nameOrId,
  positive,
  text,
  WITH_STELLAR,
  whole,
} from "./values.ts";

const CALENDARS = ["CALENDAR", "CALENDAR_YMD", "CALENDAR_DOY"] as const;

const onTarget = all(targetAndObserver, targetFrame);
const pointCoordinates = fields({
  /** The coordinates in which the result is given. */
  stateRepresentation: bodyCoordinates,
});

const subPoint = all(
  onTarget,
  pointCoordinates,
  choice(
    "subPointType",
    usually(["Near point: ellipsoid", "Intercept: ellipsoid"]),
    when(
      ["NADIR/DSK/UNPRIORITIZED", "INTERCEPT/DSK/UNPRIORITIZED"],
      fields({
        /** The surfaces of the shape model to use. */
        dskSurfaces,
      }),
    ),
  ),
);

/** The calculations that give rows for given times, each with its own parameters. */
export const SERIES = {
  STATE_VECTOR: stateVector,

  ANGULAR_SEPARATION: choice(
    "specType",
    assumed(["TWO_TARGETS"], twoTargets, anyCorrection),
    when(
      ["TWO_DIRECTIONS"],
      nested("direction1", separationDirection),
      nested("direction2", separationDirection),
    ),
  ),

  ANGULAR_SIZE: all(
    targetAndObserver,
    anyCorrection,
    choice(
      "computationMethod",
      assumed(["MAX_RADIUS", "MIN_RADIUS"]),
      when(["LIMB_EXTENTS"], targetFrame),
    ),
  ),

  FRAME_TRANSFORMATION: frameTransformation,

  ILLUMINATION_ANGLES: all(
    onTarget,
    fields({
      /** The source of light, by name or NAIF id. */
      illuminator: nameOrId.optional(),
    }),
    anyCorrection,
    choice("shape1", usually(["ELLIPSOID"], ellipsoidPoint), when(["DSK"], dskPoint)),
  ),

  PHASE_ANGLE: all(targetAndObserver, illuminator, receptionCorrection),

  PLANETOCENTRIC_SOLAR_LONGITUDE: all(
    fields({
      /** The body's name or NAIF id. */
      body: nameOrId,
    }),
    receptionCorrection,
  ),

  POINTING_DIRECTION: all(
    nested("direction", pointingDirection),
    referenceFrame,
    fields({
      /** Whether the vector is scaled to length 1. Default `UNIT`. */
      vectorMagnitude: z.enum(["UNIT", "PRESERVE_ORIGINAL"]).default("UNIT"),
    }),
    choice("coordinateRepresentation", usually(FREE_COORDINATES), when(["AZ_EL"], azimuthSense)),
  ),

  SUB_SOLAR_POINT: all(subPoint, receptionCorrection),

  SUB_OBSERVER_POINT: all(subPoint, anyCorrection),

  SURFACE_INTERCEPT_POINT: all(
    onTarget,
    pointCoordinates,
    choice(
      "shape1",
      usually(["ELLIPSOID"]),
      when(
        ["DSK"],
        fields({
          /** The surfaces of the shape model to use. */
          dskSurfaces,
        }),
      ),
    ),
    anyCorrection,
    surfaceRay,
  ),

  TANGENT_POINT: all(
    onTarget,
    fields({
      /** How the body's shape is modelled. Default `ELLIPSOID`. */
      computationMethod: z.literal("ELLIPSOID").default("ELLIPSOID"),
      /** The coordinates in which the result is given. */
      coordinateRepresentation: bodyCoordinates,
    }),
    choice(
      "aberrationCorrection",
      usually(["NONE"]),
      when(
        [...LIGHT_TIME, ...WITH_STELLAR],
        fields({
          /** The point for which the aberration correction is computed. */
          correctionLocus: z.enum(["TANGENT_POINT", "SURFACE_POINT"]),
        }),
      ),
    ),
    surfaceRay,
  ),

  OSCULATING_ELEMENTS: all(
    fields({
      /** The orbiting body's name or NAIF id. */
      orbitingBody: nameOrId,
      /** The body at the centre, by name or NAIF id. */
      centerBody: nameOrId,
    }),
    referenceFrame,
    choice(
      "gmType",
      assumed(["CENTER", "CENTER_ORBITER"]),
      when(
        ["CUSTOM"],
        fields({
          /** The gravitational parameter, in km³/s². */
          gmValue: positive,
        }),
      ),
    ),
  ),

  TIME_CONVERSION: choice(
    "outputTimeSystem",
    usually(
      SCALES,
      choice(
        "outputTimeFormat",
        usually([...CALENDARS, "JULIAN", "SECONDS_PAST_J2000"]),
        when(
          ["CUSTOM"],
          fields({
            /** A picture of the output, as SPICE's TIMOUT takes it. */
            outputTimeCustomFormat: text,
          }),
        ),
      ),
    ),
    when(
      ["GPS"],
      choice("outputTimeFormat", usually([...CALENDARS, "SECONDS_PAST_GPS0", "WEEK_TOW"])),
    ),
    when(
      ["SPACECRAFT_CLOCK"],
      fields({
        /** How the clock's readings are written. Default `SPACECRAFT_CLOCK_STRING`. */
        outputTimeFormat: clockFormat,
        /** NAIF id of the clock to convert to. */
        outputSclkId: whole,
      }),
    ),
  ),
};
