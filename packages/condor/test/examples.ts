import { serve } from "@aeon/test-kit";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  const results = [{ exposure_id: 1, system_filename: "pi-7.2021-06-01-10:41:27.fits.fz" }];
  const { url } = await serve(() => ({ json: { count: 1, next: null, results } }));
  return { AEON_CONDOR_API_ROOT: url, AEON_CONDOR_TOKEN: "abc" };
}
