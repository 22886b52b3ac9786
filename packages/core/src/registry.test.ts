import { expect, test } from "vitest";
import { createRegistry } from "./registry.ts";

const resolver = { id: "names", name: "Names", targets: { resolve: async () => ({}) } };
const registry = createRegistry({ names: resolver, plain: { id: "plain", name: "Plain" } });

test("finds facilities by key and by capability", () => {
  expect(registry.get("names")).toBe(resolver);
  expect(registry.with("targets")).toEqual([resolver]);
  expect(registry.with("states")).toEqual([]);
});

test("lists the known keys for an unknown one", () => {
  expect(registry.has("toString")).toBe(false);
  expect(() => registry.get("nmaes")).toThrow('Did you mean "names"? Choose from: names, plain.');
});
