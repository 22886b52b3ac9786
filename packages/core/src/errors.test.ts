import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { AeonError, InputError, ServiceError, TimeoutError } from "./errors.ts";

test("instanceof holds across two copies of the package", () => {
  const built = createRequire(import.meta.url)("../dist/index.cjs");
  const error = new built.TimeoutError("Late.");
  expect(built.TimeoutError).not.toBe(TimeoutError);
  expect(
    [TimeoutError, ServiceError, AeonError, InputError].map((kind) => error instanceof kind),
  ).toEqual([true, true, true, false]);
  expect(new InputError("Bad.") instanceof built.AeonError).toBe(true);
  expect(new Error("Other.") instanceof AeonError).toBe(false);
});
