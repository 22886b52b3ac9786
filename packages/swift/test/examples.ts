import { standIn } from "./stand-in.ts";

/** What the examples of the reference run against. The replies are made up. */
export async function standIns() {
  const snapshot = {
    begin: "2022-01-01 00:00:00",
    settle: "2022-01-01 00:02:00",
    end: "2022-01-01 00:20:00",
    obs_id: "00035000007",
  };
  const { url } = await standIn({ json: { ra: 287.96, dec: 4.98, entries: [snapshot] } });
  return { AEON_SWIFT_API_ROOT: url };
}
