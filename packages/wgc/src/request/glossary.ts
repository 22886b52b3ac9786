/** The meaning of each parameter that `choice` or `nested` makes, for editors and the reference. */
export interface Glossary {
  /** The correction for light time and stellar aberration. Default `NONE`. */
  aberrationCorrection: unknown;
  /** How the angular velocity is given. Default `NOT_INCLUDED`. */
  angularVelocityRepresentation: unknown;
  /** Which size of the target is measured. Default `MAX_RADIUS`. */
  computationMethod: unknown;
  /** What must hold in the intervals that are found. */
  condition: unknown;
  /** The kind of coordinates, which decides their fields. */
  coordinateRepresentation: unknown;
  /** The system of the coordinate to follow. */
  coordinateSystem: unknown;
  /** The direction to give. */
  direction: unknown;
  /** The first of the two directions. */
  direction1: unknown;
  /** The second of the two directions. */
  direction2: unknown;
  /** Whether the direction is that of a position, a velocity or a given vector. */
  directionType: unknown;
  /** How the direction is given, which decides its fields. */
  directionVectorType: unknown;
  /** Whether the state is in a SPICE frame (the default) or on the observer's horizon. */
  frameType: unknown;
  /** Whose mass the elements take. Default `CENTER`. */
  gmType: unknown;
  /** Whether to widen or narrow the intervals found. Default `NO_ADJUSTMENT`. */
  intervalAdjustment: unknown;
  /** Whether to drop short intervals. Default `NO_FILTERING`. */
  intervalFiltering: unknown;
  /** Where the observer is, when it is a point. */
  observerLocation: unknown;
  /** Whether the observer is a body (the default) or a point. */
  observerType: unknown;
  /** Whether the point may lie above or below the surface. Default false. */
  offSurfaceFlag: unknown;
  /** How the rotation is given. Default `EULER_ANGLES`. */
  orientationRepresentation: unknown;
  /** How the converted times are written. Default `CALENDAR`. */
  outputTimeFormat: unknown;
  /** The time system to convert to. Default `UTC`. */
  outputTimeSystem: unknown;
  /** How the quantity is compared, or which of its extremes is sought. */
  relationalCondition: unknown;
  /** How the target is modelled. Default: `POINT` in a direction, `ELLIPSOID` in a field of view. */
  shape: unknown;
  /** How the first or only target is modelled. Default `ELLIPSOID`. */
  shape1: unknown;
  /** How the second target is modelled. Default `ELLIPSOID`. */
  shape2: unknown;
  /** Whether the angle is between two targets (the default) or two directions. */
  specType: unknown;
  /** The coordinates in which the state is given. Default `RECTANGULAR`. */
  stateRepresentation: unknown;
  /** How the point beneath is defined. Default `Near point: ellipsoid`. */
  subPointType: unknown;
  /** Where the target is, when it is a point. */
  targetLocation: unknown;
  /** Whether the target is a body (the default) or a point. */
  targetType: unknown;
  /** The unit of `timeStep`. */
  timeStepUnits: unknown;
  /** The time system of the request's times. Default `UTC`. */
  timeSystem: unknown;
}
