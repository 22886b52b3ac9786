import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { siderealTarget } from "@aeon/core";
import { observe, requestGroup } from "@aeon/lco";
import type { RequestGroup } from "@aeon/ocs";
import { PROPOSALS } from "@aeon/portal";

/** The portal's clock stands still here, far from the client's. So all groups are of one age. */
export const NOW = new Date("2025-02-01T06:00:00Z");

export const COLLEAGUE_TOKEN = "colleague-token";

/** Python that gives the user's proposal a second member. */
export const ADD_COLLEAGUE = `
from django.contrib.auth.models import User
from django.core.management import call_command
from observation_portal.proposals.models import Membership
call_command("create_user", user="colleague", password="loopback", token="${COLLEAGUE_TOKEN}")
colleague = User.objects.get(username="colleague")
Membership.objects.create(proposal_id="${PROPOSALS.ample}", user=colleague, role="CI")`;

const target = siderealTarget({ name: "NGC 2808", ra: 138.013, dec: -64.8635 });

/** One night's image of a cluster that is well up. */
export function image(name: string, exposure_time = 30): RequestGroup {
  return requestGroup({
    name,
    proposal: PROPOSALS.ample,
    windows: [{ start: "now", end: "+1d" }],
    location: { site: "lsc" },
    configurations: observe("1M0-SCICAM-SINISTRO", {
      target,
      exposures: [{ exposure_time, filter: "rp" }],
    }),
  });
}

/** A spectrum with lamps, for which the portal rewrites more of what it is sent. */
export function spectrum(name: string, exposure_time = 300): RequestGroup {
  return requestGroup({
    name,
    proposal: PROPOSALS.ample,
    windows: [{ start: "now", end: "+1d" }],
    configurations: observe("2M0-FLOYDS-SCICAM", {
      target,
      exposures: [{ exposure_time, slit: "slit_2.0as" }],
      arc: { exposure_time: 60, when: "after" },
    }),
  });
}

export async function listen(handler: RequestListener): Promise<{ url: string } & Disposable> {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}

export async function all<Item>(list: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of list) items.push(item);
  return items;
}
