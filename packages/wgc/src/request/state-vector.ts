import * as z from "zod";
import { anyCorrection, azimuthSense, referenceFrame } from "./common.ts";
import { all, assumed, choice, fields, nested, usually, when } from "./parts.ts";
import { fixedPoint, movingPoint } from "./places.ts";
import { FREE_COORDINATES, nameOrId } from "./values.ts";

const azimuthal = when(["AZ_EL"], azimuthSense);
const spiceFrameOnly = fields({
  /** The kind of frame in which the state is given. */
  frameType: z.literal("SPICE_FRAME").optional(),
});

const frameForPoint = all(
  referenceFrame,
  fields({
    /** Where the frame's orientation is evaluated. Default `CENTER`. */
    frameLocus: z.enum(["CENTER", "OBSERVER", "TARGET"]).default("CENTER"),
  }),
);

const fromBody = all(
  fields({
    /** The observer's name or NAIF id. */
    observer: nameOrId,
  }),
  spiceFrameOnly,
  choice(
    "stateRepresentation",
    usually([...FREE_COORDINATES, "PLANETODETIC", "PLANETOGRAPHIC"]),
    azimuthal,
  ),
);

/** A point has no spheroid to measure altitude from. */
const fromPoint = choice("stateRepresentation", usually(FREE_COORDINATES), azimuthal);

const anyObserver = choice(
  "observerType",
  assumed(["OBJECT"], fromBody, referenceFrame),
  when(
    ["FIXED_POINT"],
    nested("observerLocation", fixedPoint),
    fromPoint,
    choice(
      "frameType",
      assumed(["SPICE_FRAME"], frameForPoint),
      when(
        ["TOPOCENTRIC_AT_POINT"],
        fields({
          /** How the body's shape is modelled. Default `ELLIPSOID`. */
          computationMethod: z.literal("ELLIPSOID").default("ELLIPSOID"),
        }),
      ),
    ),
  ),
  when(
    ["CONSTANT_VELOCITY_POINT"],
    nested("observerLocation", movingPoint),
    fromPoint,
    spiceFrameOnly,
    frameForPoint,
  ),
);

/** Target and observer cannot both be points. */
const bodyObserver = all(choice("observerType", assumed(["OBJECT"])), fromBody, frameForPoint);

export const stateVector = all(
  anyCorrection,
  choice(
    "targetType",
    assumed(
      ["OBJECT"],
      fields({
        /** The target's name or NAIF id. */
        target: nameOrId,
      }),
      anyObserver,
    ),
    when(["FIXED_POINT"], nested("targetLocation", fixedPoint), bodyObserver),
    when(["CONSTANT_VELOCITY_POINT"], nested("targetLocation", movingPoint), bodyObserver),
  ),
);
