import * as z from "zod";
import { anyCorrection, azimuthSense, referenceFrame, targetAndObserver } from "./common.ts";
import { all, choice, either, fields, rule, usually, when } from "./parts.ts";
import { axis, flag, frameName, LIGHT_TIME, latitudeDeg, nameOrId, real } from "./values.ts";

const notZero = rule((reading) => {
  if (axis.options.some((name) => reading.sent[`directionVector${name}`] !== 0)) return;
  reading.report(["directionVectorX"], {
    code: "zero-vector",
    message: "The vector (0, 0, 0) has no direction.",
  });
});

const components = either({
  directionVectorX: all(
    fields({
      /** The vector's X component. */
      directionVectorX: real,
      /** The vector's Y component. */
      directionVectorY: real,
      /** The vector's Z component. */
      directionVectorZ: real,
    }),
    notZero,
  ),
  directionVectorRA: fields({
    /** The vector's right ascension, in degrees. */
    directionVectorRA: real,
    /** The vector's declination, in degrees. */
    directionVectorDec: latitudeDeg,
  }),
  directionVectorAz: all(
    fields({
      /** The vector's azimuth, in degrees. */
      directionVectorAz: real,
      /** The vector's elevation, in degrees. */
      directionVectorEl: latitudeDeg,
    }),
    azimuthSense,
  ),
});

const instrument = fields({
  /** The instrument's name or NAIF id. */
  directionInstrument: nameOrId,
});
const frame = fields({
  /** The frame in which the direction is given. */
  directionFrame: frameName,
});
const frameAxis = all(
  frame,
  fields({
    /** The axis of that frame to look along. */
    directionFrameAxis: axis,
  }),
);

const boresight = when(["INSTRUMENT_BORESIGHT"], instrument);
const boresightOrCorners = when(
  ["INSTRUMENT_BORESIGHT", "INSTRUMENT_FOV_BOUNDARY_VECTORS"],
  instrument,
);
const inInstrument = when(["VECTOR_IN_INSTRUMENT_FOV"], instrument, components);
const alongAxis = when(["REFERENCE_FRAME_AXIS"], frameAxis);
const inFrame = when(["VECTOR_IN_REFERENCE_FRAME"], frame, components);

/** One ray, as finders and separations take it. */
export const singleRay = choice("directionVectorType", boresight, inInstrument, alongAxis, inFrame);

const reversible = fields({
  /** Whether to take the opposite direction. */
  antiVectorFlag: flag.optional(),
});

const noStellarWhenReversed = rule((reading) => {
  const { antiVectorFlag, aberrationCorrection } = reading.sent;
  if (!antiVectorFlag || !String(aberrationCorrection).endsWith("+S")) return;
  reading.report(["aberrationCorrection"], {
    code: "anti-vector-stellar",
    message: `A ray away from an object cannot be corrected with ${aberrationCorrection}.`,
    suggestion: "Drop the +S.",
  });
});

/** The rays of an intercept or a tangent point. Read it after the correction. */
export const surfaceRay = choice(
  "directionVectorType",
  boresightOrCorners,
  inInstrument,
  when(["REFERENCE_FRAME_AXIS"], frameAxis, reversible),
  when(
    ["VECTOR_IN_REFERENCE_FRAME"],
    frame,
    components,
    reversible,
    fields({
      /** Whether to correct the vector for stellar aberration. */
      vectorAbCorr: z.enum(["NONE", "STELLAR_ABERRATION_VECTOR"]).optional(),
    }),
  ),
  when(
    ["DIRECTION_TO_OBJECT"],
    fields({
      /** The body to look toward, by name or NAIF id. */
      directionObject: nameOrId,
    }),
    reversible,
    noStellarWhenReversed,
  ),
);

const sense = fields({
  /** Whether to take the opposite direction. Default false. */
  antiVectorFlag: flag.default(false),
});

const velocity = when(["VELOCITY"], targetAndObserver, referenceFrame, anyCorrection, sense);

const vectorCorrection = choice(
  "aberrationCorrection",
  usually(
    ["NONE"],
    fields({
      /** The observer's name or NAIF id. */
      observer: nameOrId.optional(),
    }),
  ),
  when(
    [...LIGHT_TIME, "S", "XS"],
    fields({
      /** The observer's name or NAIF id. */
      observer: nameOrId,
    }),
  ),
);

/** `direction` of POINTING_DIRECTION, the only one that may be the corners of a field of view. */
export const pointingDirection = choice(
  "directionType",
  when(["POSITION"], targetAndObserver, anyCorrection, sense),
  velocity,
  when(
    ["VECTOR"],
    choice("directionVectorType", boresightOrCorners, inInstrument, alongAxis, inFrame),
    vectorCorrection,
    sense,
  ),
);

/** `direction1` and `direction2` of ANGULAR_SEPARATION. */
export const separationDirection = choice(
  "directionType",
  when(
    ["POSITION"],
    targetAndObserver,
    anyCorrection,
    choice(
      "shape",
      usually(["POINT"], sense),
      when(
        ["SPHERE"],
        fields({
          /** Whether to take the opposite direction. Default false. */
          antiVectorFlag: z.literal(false, "a SPHERE has no opposite.").default(false),
        }),
      ),
    ),
  ),
  velocity,
  when(["VECTOR"], singleRay, vectorCorrection, sense),
);
