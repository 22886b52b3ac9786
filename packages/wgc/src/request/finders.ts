import * as z from "zod";
import {
  anyCorrection,
  illuminator,
  receptionCorrection,
  referenceFrame,
  targetAndObserver,
  targetFrame,
  twoTargets,
} from "./common.ts";
import {
  angleCondition,
  positionCondition,
  scalarCondition,
  surfaceCondition,
} from "./conditions.ts";
import { singleRay } from "./directions.ts";
import { all, choice, fields, type Part, rule, usually, when } from "./parts.ts";
import { ellipsoidPoint } from "./places.ts";
import { searchTimes } from "./times.ts";
import { dskSurfaces, flag, frameName, LIGHT_TIME, nameOrId, real, timeUnit } from "./values.ts";

const warnIfNegative = (key: string, effect: string): Part =>
  rule((reading) => {
    if (!(Number(reading.sent[key]) < 0)) return;
    const message = `${key} is ${reading.sent[key]}, which is negative, so ${effect}.`;
    reading.report([key], { severity: "warning", code: "negative", message });
  });

/** What every finder takes: where to look, and what to do with the intervals found. */
export const search = all(
  searchTimes,
  fields({
    /** The unit of each interval's `DURATION`. Default `SECONDS`. */
    outputDurationUnits: timeUnit.default("SECONDS"),
    /** Gives the intervals in which the condition does not hold. Default false. */
    shouldComplementWindow: flag.default(false),
  }),
  choice(
    "intervalAdjustment",
    usually(["NO_ADJUSTMENT"]),
    when(
      ["EXPAND_INTERVALS", "CONTRACT_INTERVALS"],
      fields({
        /** How far to move each end of an interval. */
        intervalAdjustmentAmount: real,
        /** The unit of `intervalAdjustmentAmount`. */
        intervalAdjustmentUnits: timeUnit,
      }),
      warnIfNegative("intervalAdjustmentAmount", "it works the other way"),
    ),
  ),
  choice(
    "intervalFiltering",
    usually(["NO_FILTERING"]),
    when(
      ["FILTER_INTERVALS"],
      fields({
        /** Intervals shorter than this are dropped. */
        intervalFilteringThreshold: real,
        /** The unit of `intervalFilteringThreshold`. */
        intervalFilteringThresholdUnits: timeUnit,
      }),
      warnIfNegative("intervalFilteringThreshold", "no interval is filtered out"),
    ),
  ),
);

const notTwoPoints = rule((reading) => {
  if (reading.sent.shape1 !== "POINT" || reading.sent.shape2 !== "POINT") return;
  reading.report(["shape2"], {
    code: "two-points",
    message: "One point cannot hide another.",
    suggestion: "Make shape1 or shape2 ELLIPSOID or DSK.",
  });
});

/** The finders, which give the intervals in which something holds, each with its own parameters. */
export const FINDERS = {
  GF_COORDINATE_SEARCH: all(targetAndObserver, referenceFrame, anyCorrection, positionCondition),

  GF_ANGULAR_SEPARATION_SEARCH: all(twoTargets, anyCorrection, scalarCondition),

  GF_DISTANCE_SEARCH: all(targetAndObserver, anyCorrection, scalarCondition),

  GF_RANGE_RATE_SEARCH: all(targetAndObserver, anyCorrection, scalarCondition),

  GF_PHASE_ANGLE_SEARCH: all(targetAndObserver, illuminator, receptionCorrection, scalarCondition),

  GF_SUB_POINT_SEARCH: all(
    targetAndObserver,
    targetFrame,
    choice("subPointType", usually(["Near point: ellipsoid", "Intercept: ellipsoid"])),
    anyCorrection,
    surfaceCondition,
  ),

  GF_OCCULTATION_SEARCH: all(
    fields({
      /** The kind of occultation to find. Default `ANY`. */
      occultationType: z.enum(["ANY", "FULL", "ANNULAR", "PARTIAL"]).default("ANY"),
      /** The first target's name or NAIF id. */
      target1: nameOrId,
      /** The second target's name or NAIF id. */
      target2: nameOrId,
      /** The observer's name or NAIF id. */
      observer: nameOrId,
      /** The correction for light time and stellar aberration. Default `NONE`. */
      aberrationCorrection: z.enum(["NONE", ...LIGHT_TIME]).default("NONE"),
    }),
    choice(
      "shape1",
      usually(
        ["ELLIPSOID"],
        fields({
          /** The first target's body-fixed frame. */
          frame1: frameName,
        }),
      ),
      when(
        ["DSK"],
        fields({
          /** The first target's body-fixed frame. */
          frame1: frameName,
          /** The surfaces of the first target's shape model. */
          dskSurfaces1: dskSurfaces,
        }),
      ),
      when(["POINT"]),
    ),
    choice(
      "shape2",
      usually(
        ["ELLIPSOID"],
        fields({
          /** The second target's body-fixed frame. */
          frame2: frameName,
        }),
      ),
      when(
        ["DSK"],
        fields({
          /** The second target's body-fixed frame. */
          frame2: frameName,
          /** The surfaces of the second target's shape model. */
          dskSurfaces2: dskSurfaces,
        }),
      ),
      when(["POINT"]),
    ),
    notTwoPoints,
  ),

  GF_SURFACE_INTERCEPT_POINT_SEARCH: all(
    targetAndObserver,
    targetFrame,
    singleRay,
    anyCorrection,
    surfaceCondition,
  ),

  GF_TARGET_IN_INSTRUMENT_FOV_SEARCH: all(
    fields({
      /** The instrument's name or NAIF id. */
      instrument: nameOrId,
    }),
    targetAndObserver,
    choice(
      "shape",
      usually(["ELLIPSOID"], targetFrame),
      when(
        ["POINT"],
        fields({
          /** The target's body-fixed frame, such as `IAU_MARS`. */
          targetFrame: frameName.optional(),
        }),
      ),
    ),
    anyCorrection,
  ),

  GF_RAY_IN_FOV_SEARCH: all(
    fields({
      /** The instrument's name or NAIF id. */
      instrument: nameOrId,
      /** The observer's name or NAIF id. */
      observer: nameOrId,
      /** The correction for light time and stellar aberration. Default `NONE`. */
      aberrationCorrection: z.enum(["NONE", "S", "XS"]).default("NONE"),
    }),
    singleRay,
  ),

  GF_ILLUMINATION_ANGLES_SEARCH: all(
    targetAndObserver,
    targetFrame,
    illuminator,
    choice("shape1", usually(["ELLIPSOID"])),
    ellipsoidPoint,
    receptionCorrection,
    angleCondition,
  ),
};
