import { createRegistry, type Target } from "@aeon/core";
import { expectTypeOf, test } from "vitest";
import { type SpacecraftTime, swift, type TooRequest } from "./index.ts";

test("spacecraft time is taken only where the service counts in it", () => {
  const time = {} as SpacecraftTime;
  swift().asFlown({ start: time });
  swift().clock([time, new Date()]);
  // @ts-expect-error: passages are in UTC
  swift().saaPassages({ start: time });
  expectTypeOf(time).not.toExtend<Date>();
});

test("a request's choices are typed", () => {
  expectTypeOf<"WT" | 7>().toExtend<TooRequest["xrt_mode"]>();
  expectTypeOf<"pc">().not.toExtend<TooRequest["xrt_mode"]>();
  expectTypeOf<5>().not.toExtend<TooRequest["number_of_tiles"]>();
});

test("it is a facility like any other", () => {
  createRegistry({ swift: swift() });
  expectTypeOf(swift().targets.resolve).returns.resolves.toExtend<Target>();
});
