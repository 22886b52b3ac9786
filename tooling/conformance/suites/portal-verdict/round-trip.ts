import type { Figure } from "@aeon/harness";
import type { OcsFacility, RequestGroup } from "@aeon/ocs";
import type { Portal } from "@aeon/portal";
import { askAll } from "./answers.ts";
import { NOW } from "./groups.ts";
import { plainGroup } from "./pinned.ts";

/** One more than the client asks for in a page. */
const GROUPS = 101;

/** What the portal refuses as written, and Aeon mends before it sends. */
const MENDED = [
  { configuration: { instrument_type: "1m0-SciCam-Sinistro" } },
  { configuration: { constraints: { max_lunar_phase: null } } },
  { configuration: { target: { type: "ICRS", name: "a", ra: "07:41:46", dec: "-14:48:36" } } },
  { request: { location: { telescope_class: "1m0", site: "" } } },
  { request: { windows: [{ start: "now", end: "+2d" }] } },
].map(plainGroup);

export async function mending(portal: Portal, { requests }: OcsFacility): Promise<Figure> {
  const cases = MENDED.map((body) => ({ kind: "group" as const, name: "mended", body }));
  let mended = 0;
  for (const { body, portal: asWritten } of await askAll(portal, cases)) {
    const sent = await requests.validate(body as RequestGroup, { now: NOW });
    if (!asWritten.accepted && sent.valid && requests.check(body, { now: NOW }).valid) mended++;
  }
  return {
    what: "Shorthand that the portal refuses as written, and accepts as Aeon sends it",
    measured: `${mended} of ${cases.length}`,
    target: "all",
    met: mended === cases.length,
  };
}

export async function roundTrip(facility: OcsFacility): Promise<Figure> {
  const { requests } = facility;
  const ids: (number | string)[] = [];
  for (let index = 0; index < GROUPS; index++) {
    const body = plainGroup({ name: `round trip ${index}` }) as RequestGroup;
    ids.push((await requests.submit(body, { now: NOW })).id);
  }
  const [first = 0] = ids;
  const before = await requests.status(first);
  await requests.cancel(first);
  const after = await requests.status(first);
  const listed: number[] = [];
  for await (const { id } of facility.listGroups()) listed.push(id);
  const found = ids.filter((id) => listed.includes(Number(id))).length;
  return {
    what: "Submit, get, cancel, and list across pages",
    measured: `${before.state} then ${after.state}, ${found} listed of ${listed.length}`,
    target: `PENDING then CANCELED, ${GROUPS} listed`,
    met:
      before.state === "PENDING" &&
      after.state === "CANCELED" &&
      found === GROUPS &&
      listed.length === GROUPS,
  };
}
