import { serve } from "@aeon/test-kit";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  const camera = { class: "1m0", configuration_types: {}, optical_elements: {}, modes: {} };
  const { url } = await serve(({ url }) => ({
    json:
      url.pathname === "/instruments/" ? { camera } : { results: [{ id: 7, state: "PENDING" }] },
  }));
  return { AEON_OCS_API_ROOT: url, AEON_OCS_TOKEN: "abc" };
}
