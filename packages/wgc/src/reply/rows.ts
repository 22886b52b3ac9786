import type { CalculationType, FinderType } from "../request/index.ts";
import type { WgcTime } from "./time.ts";

/** One value of a result. A blank is null; what fits no column's type stays as it came. */
export type Cell = number | string | WgcTime | null;

/** Numbers under these keys. Each column's unit is in `columns`. */
export type Numbers<Key extends string> = Record<Key, number>;

/** The coordinates that a row has, out of these, follow from the representation asked for. */
export type Coordinates = Partial<
  Numbers<
    | "X"
    | "Y"
    | "Z"
    | "LONGITUDE"
    | "LATITUDE"
    | "ALTITUDE"
    | "RIGHT_ASCENSION"
    | "DECLINATION"
    | "RANGE"
  >
>;

/** How a point is lit and seen, and when its light left it. */
export type Illumination = Numbers<
  "INCIDENCE_ANGLE" | "EMISSION_ANGLE" | "PHASE_ANGLE" | "LIGHT_TIME"
> & {
  /** When the light left the point, or reached it. */
  TIME_AT_POINT: WgcTime;
};

/** The columns of each calculation that are known beforehand, beside the `DATE` of each row. */
export interface SeriesColumns {
  /** A target's position and velocity. */
  STATE_VECTOR: Coordinates &
    Partial<Numbers<"DISTANCE" | "D_X_DT" | "D_Y_DT" | "D_Z_DT">> &
    Numbers<"SPEED" | "LIGHT_TIME"> & {
      /** When the light left the target, or reached it. */
      TIME_AT_TARGET: WgcTime;
    };
  /** The angle between two targets or directions. */
  ANGULAR_SEPARATION: Numbers<"ANGULAR_SEPARATION">;
  /** A target's apparent size. */
  ANGULAR_SIZE: Partial<Numbers<"ANGULAR_SIZE">>;
  /** The rotation from one frame to another. */
  FRAME_TRANSFORMATION: Partial<Numbers<`ANGLE${1 | 2 | 3}` | `AV_${"X" | "Y" | "Z" | "MAG"}`>>;
  /** How a point on a surface is lit and seen. */
  ILLUMINATION_ANGLES: Illumination &
    Numbers<"OBSERVER_ALTITUDE"> & {
      /** Local true solar time at the point. */
      LTST?: string;
    };
  /** The angle at the target between the illuminator and the observer. */
  PHASE_ANGLE: Numbers<"PHASE_ANGLE">;
  /** A body's season, as the longitude Ls. */
  PLANETOCENTRIC_SOLAR_LONGITUDE: Numbers<"PLANETOCENTRIC_SOLAR_LONGITUDE">;
  /** A direction in a frame. */
  POINTING_DIRECTION: Coordinates & Partial<Numbers<"BOUNDARY_POINT_NUMBER">>;
  /** The point on a target beneath the Sun. */
  SUB_SOLAR_POINT: Coordinates & Illumination & Numbers<"OBSERVER_ALTITUDE">;
  /** The point on a target beneath the observer. */
  SUB_OBSERVER_POINT: Coordinates &
    Illumination &
    Numbers<"OBSERVER_ALTITUDE"> & {
      /** Local true solar time at the point. */
      LTST: string;
    };
  /** A ray may miss, so nothing is certain. */
  SURFACE_INTERCEPT_POINT: Coordinates &
    Partial<
      Illumination &
        Numbers<"INTERCEPT_RADIUS" | "OBSERVER_ALTITUDE"> & {
          /** Local true solar time at the point. */
          LTST: string;
        }
    >;
  /** The point of a ray that is nearest to a target's surface. */
  TANGENT_POINT: Illumination &
    Partial<Numbers<`${"TANGENT" | "SURFACE"}_POINT_${keyof Coordinates}`>> &
    Numbers<"DISTANCE_TO_TANGENT_POINT"> & {
      /** The server's words for how the ray meets the target. */
      TANGENT_POINT_GEOMETRY: string;
      /** Local true solar time at the point. */
      LTST: string;
    };
  /** The elements of one body's orbit around another. */
  OSCULATING_ELEMENTS: Numbers<
    | "PERIFOCAL_DISTANCE"
    | "ECCENTRICITY"
    | "INCLINATION"
    | "ASCENDING_NODE_LONGITUDE"
    | "ARGUMENT_OF_PERIAPSE"
    | "MEAN_ANOMALY_AT_EPOCH"
    | "ORBITING_BODY_RANGE"
    | "ORBITING_BODY_SPEED"
    | "PERIOD"
    | "GM"
  >;
  /** A time in another system or format. */
  TIME_CONVERSION: {
    /** The converted time. */
    DATE2: WgcTime;
  };
}

/** One interval that a finder found. The server calls both of its ends `DATE`. */
export interface FinderColumns {
  /** When the interval starts. */
  START_TIME: WgcTime;
  /** When the interval ends. */
  STOP_TIME: WgcTime;
  /** In `outputDurationUnits`. */
  DURATION: number;
}

/**
 * A row of a calculation's result, keyed by WebGeocalc's output ids. It has the
 * {@link FinderColumns}, or a `DATE` and the calculation's {@link SeriesColumns}.
 */
export type ResultRow<Type extends CalculationType = CalculationType> = (Type extends FinderType
  ? FinderColumns
  : {
      /** The time of the row. */
      DATE: WgcTime;
    } & SeriesColumns[Exclude<Type, FinderType>]) & {
  [column: string]: Cell | undefined;
};
