import { expectTypeOf, test } from "vitest";
import type { TargetsCapability } from "./facility.ts";
import { createRegistry } from "./registry.ts";

declare const names: { id: string; name: string; targets: TargetsCapability; lookUp(): number };
const registry = createRegistry({ names, plain: { id: "plain", name: "Plain" } });

test("a registry keeps each facility's own type", () => {
  expectTypeOf(registry.get("names").lookUp()).toEqualTypeOf<number>();
  expectTypeOf(registry.with("targets")[0]?.lookUp()).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: no such key
  registry.get("other");
});
