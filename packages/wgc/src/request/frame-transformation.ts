import * as z from "zod";
import { all, choice, fields, rule, usually, when } from "./parts.ts";
import { axis, frameName, LIGHT_TIME } from "./values.ts";

const RATES = ["deg/s", "rad/s", "RPM"] as const;

const angularUnits = fields({
  /** The unit of angles. Default `deg`. */
  angularUnits: z.enum(["deg", "rad"]).default("deg"),
});

const eulerAxes = all(
  fields({
    /** The first axis of the Euler angles. Default `X`. */
    axis1: axis.default("X"),
    /** The second axis, which must differ from the other two. Default `Y`. */
    axis2: axis.default("Y"),
    /** The third axis. Default `Z`. */
    axis3: axis.default("Z"),
  }),
  rule((reading) => {
    const { axis1, axis2, axis3 } = reading.sent;
    if (axis2 === undefined || (axis2 !== axis1 && axis2 !== axis3)) return;
    reading.report(["axis2"], {
      code: "euler-axes",
      message: `axis2 is ${axis2}; it must differ from both axis1 and axis3.`,
    });
  }),
);

export const frameTransformation = all(
  fields({
    /** The frame to rotate from. */
    frame1: frameName,
    /** The frame to rotate to. */
    frame2: frameName,
  }),
  choice(
    "aberrationCorrection",
    usually(["NONE"]),
    when(
      LIGHT_TIME,
      fields({
        /** The frame at whose centre the times hold. */
        timeLocation: z.enum(["FRAME1", "FRAME2"]),
      }),
    ),
  ),
  choice(
    "orientationRepresentation",
    usually(["EULER_ANGLES"], eulerAxes, angularUnits),
    when(["ANGLE_AND_AXIS"], angularUnits),
    when([
      "SPICE_QUATERNION",
      "OTHER_QUATERNION",
      "MATRIX_ROW_BY_ROW",
      "MATRIX_FLAGGED",
      "MATRIX_ALL_ONE_ROW",
    ]),
  ),
  choice(
    "angularVelocityRepresentation",
    usually(["NOT_INCLUDED", "MATRIX"]),
    when(
      ["VECTOR_IN_FRAME1", "VECTOR_IN_FRAME2"],
      fields({
        /** The unit of the angular velocity. Default `deg/s`. */
        angularVelocityUnits: z.enum([...RATES, "unitless", "Unitary"]).default("deg/s"),
      }),
    ),
    when(
      ["EULER_ANGLE_DERIVATIVES"],
      fields({
        /** The unit of the angular velocity. Default `deg/s`. */
        angularVelocityUnits: z.enum(RATES).default("deg/s"),
      }),
    ),
  ),
);
