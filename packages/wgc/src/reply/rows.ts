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
> & { TIME_AT_POINT: WgcTime };

/** The columns of each calculation that are known beforehand, beside the `DATE` of each row. */
export interface SeriesColumns {
  STATE_VECTOR: Coordinates &
    Partial<Numbers<"DISTANCE" | "D_X_DT" | "D_Y_DT" | "D_Z_DT">> &
    Numbers<"SPEED" | "LIGHT_TIME"> & { TIME_AT_TARGET: WgcTime };
  ANGULAR_SEPARATION: Numbers<"ANGULAR_SEPARATION">;
  ANGULAR_SIZE: Partial<Numbers<"ANGULAR_SIZE">>;
  FRAME_TRANSFORMATION: Partial<Numbers<`ANGLE${1 | 2 | 3}` | `AV_${"X" | "Y" | "Z" | "MAG"}`>>;
  ILLUMINATION_ANGLES: Illumination & Numbers<"OBSERVER_ALTITUDE"> & { LTST?: string };
  PHASE_ANGLE: Numbers<"PHASE_ANGLE">;
  PLANETOCENTRIC_SOLAR_LONGITUDE: Numbers<"PLANETOCENTRIC_SOLAR_LONGITUDE">;
  POINTING_DIRECTION: Coordinates & Partial<Numbers<"BOUNDARY_POINT_NUMBER">>;
  SUB_SOLAR_POINT: Coordinates & Illumination & Numbers<"OBSERVER_ALTITUDE">;
  SUB_OBSERVER_POINT: Coordinates & Illumination & Numbers<"OBSERVER_ALTITUDE"> & { LTST: string };
  /** A ray may miss, so nothing is certain. */
  SURFACE_INTERCEPT_POINT: Coordinates &
    Partial<Illumination & Numbers<"INTERCEPT_RADIUS" | "OBSERVER_ALTITUDE"> & { LTST: string }>;
  TANGENT_POINT: Illumination &
    Partial<Numbers<`${"TANGENT" | "SURFACE"}_POINT_${keyof Coordinates}`>> &
    Numbers<"DISTANCE_TO_TANGENT_POINT"> & { TANGENT_POINT_GEOMETRY: string; LTST: string };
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
  TIME_CONVERSION: { DATE2: WgcTime };
}

/** One interval that a finder found. The server calls both of its ends `DATE`. */
export interface FinderColumns {
  START_TIME: WgcTime;
  STOP_TIME: WgcTime;
  /** In `outputDurationUnits`. */
  DURATION: number;
}

/** A row of a calculation's result, keyed by WebGeocalc's output ids. */
export type ResultRow<Type extends CalculationType = CalculationType> = (Type extends FinderType
  ? FinderColumns
  : { DATE: WgcTime } & SeriesColumns[Exclude<Type, FinderType>]) & {
  [column: string]: Cell | undefined;
};
