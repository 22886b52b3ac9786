export const COORDINATE_SYSTEMS = ["Geo", "Gm", "Gse", "Gsm", "Sm", "GeiTod", "GeiJ2000"] as const;

/** Geographic, geomagnetic, solar ecliptic, solar magnetospheric, solar magnetic or inertial. */
export type CoordinateSystem = (typeof COORDINATE_SYSTEMS)[number];

export const TRACE_SYSTEMS = ["Geo", "Gm"] as const;
export const AXES = ["X", "Y", "Z"] as const;

export const SPACE_REGIONS = [
  "InterplanetaryMedium",
  "DaysideMagnetosheath",
  "NightsideMagnetosheath",
  "DaysideMagnetosphere",
  "NightsideMagnetosphere",
  "PlasmaSheet",
  "TailLobe",
  "HighLatitudeBoundaryLayer",
  "LowLatitudeBoundaryLayer",
  "DaysidePlasmasphere",
  "NightsidePlasmasphere",
] as const;

/** The system that a name stands for, in any case. */
export function findSystem(name: unknown): CoordinateSystem | undefined {
  const wanted = typeof name === "string" && name.toLowerCase();
  return COORDINATE_SYSTEMS.find((system) => system.toLowerCase() === wanted);
}

/** The `CoordinateOptions` for X, Y and Z in each system. The service gives them only together. */
export function xyz(...systems: CoordinateSystem[]): {
  /** The system of the coordinate. */
  CoordinateSystem: CoordinateSystem;
  /** Its axis. */
  Component: "X" | "Y" | "Z";
}[] {
  return systems.flatMap((CoordinateSystem) =>
    AXES.map((Component) => ({ CoordinateSystem, Component })),
  );
}
