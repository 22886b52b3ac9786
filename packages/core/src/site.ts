/** A place on Earth, with the pointing limits of a telescope there. */
export interface Site {
  /** Short name, such as `lsc`. */
  code: string;
  /** For people, such as `Cerro Tololo`. */
  name?: string;
  /** Geodetic, north positive. */
  latitudeDeg: number;
  /** East positive. */
  longitudeDeg: number;
  /** Above sea level or the ellipsoid; the sky does not tell them apart. */
  heightM: number;
  /** The IANA zone of its clocks, such as `Pacific/Honolulu`, where that is known. */
  timeZone?: string;
  /** Lowest altitude that the telescope reaches. Default 0. */
  horizonDeg?: number;
  /**
   * The skyline, as points in any order, joined by straight lines. Azimuth runs from north through
   * east. Two points at one azimuth make a step. Default: level.
   */
  horizonMask?: readonly (readonly [azimuthDeg: number, altitudeDeg: number])[];
  /** Hour angles that the mount reaches, east (negative) then west. Default: all. */
  hourAngleLimitsH?: readonly [east: number, west: number];
  /** Radius around the zenith in which the mount cannot track. Default 0. */
  zenithBlindSpotDeg?: number;
  /** Limits that change with declination, as a telescope of fixed altitude has them. Default: none. */
  reach?: Reach;
}

/** Where a telescope can point, and for how long it can follow, as a table by declination. */
export interface Reach {
  /** From south to north. Values between rows are interpolated, and nothing beyond them is reached. */
  rows: readonly ReachRow[];
  /** `J2000` if the table is entered with catalogue coordinates, without precession. Default `date`. */
  equinox?: "date" | "J2000";
}

/** What a telescope reaches at one declination. */
export interface ReachRow {
  /** The declination, in degrees. */
  decDeg: number;
  /** From east to west. */
  arcs: readonly ReachArc[];
}

/** An unbroken range of hour angles. */
export interface ReachArc {
  /** Where it begins, in hours. East of the meridian is negative. */
  eastH: number;
  /** Where it ends, in hours. */
  westH: number;
  /**
   * How long a track can last, by the hour angle at which it starts: points from east to west, joined
   * by straight lines, which fall to zero at `westH`. Default: to the end of the arc.
   */
  tracks?: readonly (readonly [hourAngleH: number, trackS: number])[];
}
