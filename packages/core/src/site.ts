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
}
