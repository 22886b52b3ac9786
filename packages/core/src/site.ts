/** A place on Earth, with the pointing limits of a telescope there. */
export interface Site {
  /** Short name, such as `lsc`. */
  code: string;
  /** Its full name, for people. */
  name?: string;
  /** Geodetic, north positive. */
  latitudeDeg: number;
  /** East positive. */
  longitudeDeg: number;
  /** Its height, in metres. */
  heightM: number;
  /** Lowest altitude that the telescope reaches. Default 0. */
  horizonDeg?: number;
  /** Hour angles that the mount reaches, east (negative) then west. Default: all. */
  hourAngleLimitsH?: readonly [east: number, west: number];
  /** Radius around the zenith in which the mount cannot track. Default 0. */
  zenithBlindSpotDeg?: number;
}
