import { siderealTarget } from "@aeon/core";
import { expectTypeOf, test } from "vitest";
import { geminiRequest } from "./body.ts";
import type { ObservingMode } from "./mode-types.ts";
import type { GeminiRequest } from "./types.ts";

test("a core target goes straight in", () => {
  const target = siderealTarget({ name: "A", ra: 1, dec: 2 });
  expectTypeOf(geminiRequest({ target, observation: {} })).toEqualTypeOf<GeminiRequest>();
});

test("each GMOS has its own gratings and filters", () => {
  type Of<Key extends keyof ObservingMode> = NonNullable<ObservingMode[Key]>;
  expectTypeOf<{ grating: "B480_G5327" }>().toExtend<Of<"gmosSouthLongSlit">>();
  expectTypeOf<{ grating: "B480_G5327" }>().not.toExtend<Of<"gmosNorthLongSlit">>();
  expectTypeOf<{ filters: [{ filter: "U_PRIME" }] }>().not.toExtend<Of<"gmosNorthImaging">>();
});
