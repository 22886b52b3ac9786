import { vi } from "vitest";
import { NOW } from "./groups.ts";
import { fakeArchive, fakePortal } from "./services.ts";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  // Their target is not up all year.
  vi.setSystemTime(NOW);
  const [archive, portal] = [await fakeArchive(2), await fakePortal()];
  return { ...archive.env, AEON_LCO_API_ROOT: portal.url };
}
