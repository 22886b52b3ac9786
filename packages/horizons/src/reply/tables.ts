import type { Column, Table } from "@aeon/core";
import type { QUANTITIES, Quantity } from "../facts/quantities.ts";
import type { OutputUnits, TimeScale, VectorParts } from "../facts/table-settings.ts";

/**
 * When a row holds. Only UT gives a `Date`. On the other scales the time is ISO text with no zone,
 * under a name that says which. Dates are proleptic Gregorian, also where Horizons prints Julian ones.
 *
 * | Field | Meaning |
 * | --- | --- |
 * | `time`, `jdUt` | On UT: the instant, and its Julian date |
 * | `calendarTt`, `jdTt` | On TT: the ISO text, and the Julian date |
 * | `calendarTdb`, `jdTdb` | On TDB: the ISO text, and the Julian date |
 */
export type RowTime<Scale extends TimeScale> = Record<Scale extends "UT" ? "time" : never, Date> &
  Record<{ UT: never; TT: "calendarTt"; TDB: "calendarTdb" }[Scale], string> &
  Record<{ UT: "jdUt"; TT: "jdTt"; TDB: "jdTdb" }[Scale], number> & {
    /** A column that Aeon does not know keeps Horizons's label. */
    [label: string]: unknown;
  };

/** How the names of lengths, speeds, rates and durations end under each choice of units. */
export interface UnitSuffixes {
  /** Kilometres and seconds. */
  "KM-S": { length: "Km"; speed: "KmS"; per: "S"; duration: "S" };
  /** Astronomical units and days. */
  "AU-D": { length: "Au"; speed: "AuDay"; per: "Day"; duration: "Days" };
  /** Kilometres and days. */
  "KM-D": { length: "Km"; speed: "KmDay"; per: "Day"; duration: "Days" };
}

/**
 * A state. The names follow the units: `xKm` and `vxKmS`, or `xAu` and `vxAuDay`. By default it has:
 *
 * | Field | Meaning |
 * | --- | --- |
 * | `xKm`, `yKm`, `zKm` | The position, in km |
 * | `vxKmS`, `vyKmS`, `vzKmS` | The velocity, in km/s |
 * | `lightTimeS` | The one-way light time, in seconds |
 * | `rangeKm`, `rangeRateKmS` | The distance from the centre in km, and its rate in km/s |
 */
export type VectorRow<
  Units extends OutputUnits = "KM-S",
  Scale extends TimeScale = "TDB",
  Parts extends VectorParts = 3,
> = RowTime<Scale> &
  Record<
    | (Parts extends 5 | 6 ? never : `${"x" | "y" | "z"}${UnitSuffixes[Units]["length"]}`)
    | (Parts extends 2 | 3 | 5 | `2${string}`
        ? `v${"x" | "y" | "z"}${UnitSuffixes[Units]["speed"]}`
        : never)
    | (Parts extends 3 | 4 | 6
        ?
            | `lightTime${UnitSuffixes[Units]["duration"]}`
            | `range${UnitSuffixes[Units]["length"]}`
            | `rangeRate${UnitSuffixes[Units]["speed"]}`
        : never),
    number
  > & {
    /** TDB less UT, in seconds. */
    tdbMinusUtS?: number;
  };

/**
 * Osculating elements. The names follow the units. What an open orbit lacks is null. By default:
 *
 * | Field | Meaning |
 * | --- | --- |
 * | `eccentricity` | The shape of the orbit |
 * | `periapsisKm`, `apoapsisKm`, `semiMajorAxisKm` | Its size, in km |
 * | `inclinationDeg`, `ascendingNodeDeg`, `argPeriapsisDeg` | Its orientation, in degrees |
 * | `meanAnomalyDeg`, `trueAnomalyDeg` | Where the body is on it, in degrees |
 * | `periapsisJdTdb` | The time of periapsis, as a Julian date in TDB |
 * | `meanMotionDegS`, `periodS` | The mean motion in degrees per second, and the period in seconds |
 */
export type ElementsRow<Units extends OutputUnits = "KM-S"> = RowTime<"TDB"> &
  Record<
    | "eccentricity"
    | `periapsis${UnitSuffixes[Units]["length"]}`
    | `${"inclination" | "ascendingNode" | "argPeriapsis" | "meanAnomaly" | "trueAnomaly"}Deg`
    | "periapsisJdTdb"
    | `meanMotionDeg${UnitSuffixes[Units]["per"]}`,
    number
  > &
  Record<
    | `${"semiMajorAxis" | "apoapsis"}${UnitSuffixes[Units]["length"]}`
    | `period${UnitSuffixes[Units]["duration"]}`,
    number | null
  >;

/** What an observer sees. The quantities decide which columns are there; `n.a.` is null. */
export type ObserverRow<Scale extends TimeScale = "UT"> = RowTime<Scale> & {
  [Name in { [Key in Quantity]: keyof (typeof QUANTITIES)[Key][1] }[Quantity]]?: number | null;
} & {
  /** `*` by day; `C`, `N` or `A` in twilight; null at night or at a body's centre. */
  sunMarker: string | null;
  /** `m` while the Moon is up; or the target's `r`ise, `t`ransit, greatest `e`levation or `s`et. */
  moonMarker: string | null;
  /** For a point on a surface: `N` if it faces the observer. */
  nearSideMarker?: string | null;
  /** For a point on a surface: `L` if it is lit. */
  litMarker?: string | null;
  /** `/L` if the target leads the Sun, `/T` if it trails. */
  elongationSide?: string | null;
  /** Such as `t` in transit over the primary, or `*` when clear of it. */
  primaryVisibility?: string | null;
  /** The IAU's three letters for the constellation. */
  constellation?: string | null;
};

/** One close approach. The extended table adds the target plane. */
export type ApproachRow = RowTime<"TDB"> & {
  /** The body that is approached. */
  body: string;
  /** The nominal distance at closest approach, in au. */
  distanceAu: number;
  /** The least and the greatest distance, at three sigma. */
  minDistanceAu: number | null;
  /** The greatest distance at three sigma, in au. */
  maxDistanceAu: number | null;
  /** The relative speed at closest approach, in km/s. */
  relativeSpeedKmS: number;
  /** Three-sigma uncertainty of the time, in minutes. */
  time3SigmaMin: number | null;
  /** How many sigmas the error ellipse is from an impact. */
  sigmasToImpact: number | null;
  /** The linearised probability of an impact, from 0 to 1. */
  impactProbability: number | null;
  /** Semi-major axis of the error ellipse in the target plane, in km. */
  ellipseMajorKm?: number | null;
  /** Semi-minor axis of that ellipse, in km. */
  ellipseMinorKm?: number | null;
  /** The T component of the B vector, in km. */
  bDotTKm?: number | null;
  /** The R component of the B vector, in km. */
  bDotRKm?: number | null;
  /** Orientation of the error ellipse in the target plane, in degrees. */
  ellipseAngleDeg?: number | null;
};

/** A column, with what Horizons calls it. */
export interface LabelledColumn extends Column {
  /** Absent where Horizons prints none, and for times. */
  label?: string;
}

/** A table from Horizons. It goes into core's `toCsv` as it is. */
export interface HorizonsTable<Kind extends string, Row extends object> extends Table<Row> {
  /** Tells the kinds of reply apart. */
  kind: Kind;
  /** The scale of the table's times. */
  timeScale: TimeScale;
  /** As Horizons names them, such as `Mars (499)`. Null where the reply does not say. */
  target: string | null;
  /** The observer or origin, as Horizons names it. */
  center: string | null;
  /** The reference frame, as Horizons names it. */
  frame: string | null;
  /** Every `Name : value` line above the table. */
  header: Record<string, string>;
  /** The free text about the body, as it came. */
  objectData: string;
  /** Each column's name and unit, with Horizons's own label. */
  columns: LabelledColumn[];
  /** One row for each time. */
  rows: Row[];
}

/** What Horizons says about a body when no table is asked for. */
export interface ObjectData {
  /** Tells the kinds of reply apart. */
  kind: "object";
  /** The body's name. */
  name: string | null;
  /** A small body's `KEY= value` pairs, such as `EC` and `H`. Other bodies have only the text. */
  values: Record<string, number | string | null>;
  /** The description, as it came. */
  text: string;
}

/** A body that the lookup API found. */
export interface LookupMatch {
  /** The body's name. */
  name: string;
  /** Such as `spacecraft`. */
  type: string | null;
  /** Its primary designation, if it has one. */
  designation: string | null;
  /** Its NAIF id. */
  spkId: number;
  /** Its other names and designations. */
  aliases: string[];
}

/** A binary ephemeris of one small body. */
export interface SpkFile {
  /** Tells the kinds of reply apart. */
  kind: "spk";
  /** The body's NAIF id in the file. */
  spkId: number;
  /** The content of the `.bsp` file. */
  bytes: Uint8Array;
}

/** Any reply, told apart by `kind`. Its `columns` say which of a row's fields are there. */
export type HorizonsReply =
  | HorizonsTable<"vectors", Partial<VectorRow<OutputUnits, TimeScale>>>
  | HorizonsTable<"elements", Partial<ElementsRow<OutputUnits>>>
  | HorizonsTable<"observer", Partial<ObserverRow<TimeScale>>>
  | HorizonsTable<"approaches", ApproachRow>
  | ObjectData
  | SpkFile
  | {
      /** Tells the kinds of reply apart. */
      kind: "lookup";
      /** The bodies that were found. */
      matches: LookupMatch[];
    };
