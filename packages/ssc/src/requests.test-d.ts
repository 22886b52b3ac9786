import { expectTypeOf, test } from "vitest";
import { ssc, type Track, type TrackRow } from "./index.ts";

const base = { TimeInterval: { Start: "now", End: "+1d" }, Satellites: [{ Id: "iss" }] };

test("the type of a graph decides its fields", () => {
  ssc().graphs({ ...base, GraphOptions: { type: "MapProjectionGraphOptions", Trace: "Radial" } });
  // @ts-expect-error An orbit graph has no trace.
  ssc().graphs({ ...base, GraphOptions: { type: "OrbitGraphOptions", Trace: "Radial" } });
  // @ts-expect-error A flag is not text.
  ssc().kml({ ...base, Trajectory: "yes" });
  // @ts-expect-error There is no such system.
  ssc().locations({ satellites: ["iss"], start: "now", end: "+1d", systems: ["Ecliptic"] });
});

test("columns and rows are typed by name", () => {
  expectTypeOf<Track["columns"]["geiJ2000XKm"]>().toEqualTypeOf<Float64Array | undefined>();
  expectTypeOf<TrackRow["northRegion"]>().toEqualTypeOf<string | null | undefined>();
});
