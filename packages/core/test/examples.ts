import { serve } from "@aeon/test-kit";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  const { url } = await serve(() => ({ json: ["camera"] }));
  return { AEON_HILLTOP_API_ROOT: url };
}
