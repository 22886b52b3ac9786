import type { Target } from "@aeon/core";
import { expectTypeOf, test } from "vitest";
import type { LtObservation, LtRequest } from "../index.ts";

const observe = (observation: LtObservation): LtObservation => observation;

test("each instrument has its own fields and choices", () => {
  observe({ instrument: "IO:O", filter: "Halpha6566", exposureTimeS: 60, binning: 1 });
  observe({ instrument: "Moptop", filter: "L", rotorSpeed: "fast", exposureTimeS: 60 });
  // @ts-expect-error LOCI has no V
  observe({ instrument: "LOCI", filter: "V", exposureTimeS: 60 });
  // @ts-expect-error Sprat needs a grating
  observe({ instrument: "Sprat", exposureTimeS: 60 });
  // @ts-expect-error RISE has no filter
  observe({ instrument: "RISE", filter: "R", exposureTimeS: 60 });
  // @ts-expect-error Moptop has no count
  observe({ instrument: "Moptop", filter: "R", exposureTimeS: 60, exposureCount: 2 });
});

test("a core target goes straight in", () => {
  expectTypeOf<Target>().toExtend<LtRequest["target"]>();
});
