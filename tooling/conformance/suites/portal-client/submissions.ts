import { OutcomeUnknownError } from "@aeon/core";
import type { Figure } from "@aeon/harness";
import { lco } from "@aeon/lco";
import type { Portal } from "@aeon/portal";
import { FAULTS, type Fault, type Sighting, startProxy } from "./proxy.ts";
import { all, image, NOW, spectrum } from "./scene.ts";

const LANES = 5;
const SUBMISSIONS_PER_LANE = 40;

/** `id` is what the client reported, or undefined for an unknown outcome. */
type Trial = Sighting & { id: number | string | undefined };

/** Submits one and the same group again and again, so that older equals abound. */
async function runLane(portal: Portal, lane: number): Promise<Trial[]> {
  using proxy = await startProxy(portal);
  const faults = Object.keys(FAULTS) as Fault[];
  const group = (lane % 2 ? spectrum : image)(`lane ${lane}`);
  const trials: Trial[] = [];
  for (let turn = 0; turn < SUBMISSIONS_PER_LANE; turn++) {
    const fault = faults[(lane * 2 + turn * 3) % faults.length] as Fault;
    const timeoutMs = fault.startsWith("silence") ? 5000 : undefined;
    // A client of its own each time, as each run of the program has.
    const { requests } = lco({ apiRoot: proxy.apiRoot, token: portal.token, timeoutMs, env: {} });
    const [id, seen] = await proxy.under(fault, async () => {
      try {
        return (await requests.submit(group, { now: NOW })).id;
      } catch (error) {
        if (error instanceof OutcomeUnknownError) return undefined;
        throw error;
      }
    });
    trials.push({ ...seen, id });
  }
  return trials;
}

export async function storedIds(portal: Portal, condition: string): Promise<number[]> {
  const printed = await portal.shell(`
from observation_portal.requestgroups.models import RequestGroup
print([group.id for group in RequestGroup.objects.filter(${condition}).order_by("-id")])`);
  return JSON.parse(printed.trim().split("\n").at(-1) ?? "");
}

export async function* faultySubmissions(portal: Portal): AsyncGenerator<Figure> {
  const lanes = Array.from({ length: LANES }, (_, lane) => runLane(portal, lane));
  const trials = (await Promise.all(lanes)).flat();
  const landed = trials.filter(({ committed }) => committed.length > 0);
  const stored = await storedIds(portal, 'name__startswith="lane"');
  const others = trials.flatMap((trial) => trial.others);

  const doubled = stored.length - others.length - landed.length;
  const resent = trials.filter(({ posts }) => posts !== 1).length;
  yield {
    what: `duplicates in ${trials.length} broken submissions`,
    measured: `${doubled} in the database, ${resent} sent again`,
    target: "0",
    met: doubled === 0 && resent === 0,
  };
  const mistaken = trials.filter(({ id, committed }) => id !== undefined && id !== committed[0]);
  yield {
    what: `false successes, beside older equals and ${others.length} concurrent namesakes`,
    measured: `${mistaken.length}`,
    target: "0",
    met: mistaken.length === 0,
  };
  const found = landed.filter(({ id, committed }) => id === committed[0]);
  yield {
    what: "groups that the portal had taken, found again",
    measured: `${found.length} of ${landed.length}`,
    target: "all",
    met: landed.length > 0 && found.length === landed.length,
  };
}

/** Needs more than a page of pending groups. */
export async function* paging(portal: Portal): AsyncGenerator<Figure> {
  const client = lco({ apiRoot: portal.apiRoot, token: portal.token, env: {} });
  const stored = await storedIds(portal, "");
  const listed = (await all(client.listGroups())).map(({ id }) => id);
  yield {
    what: "groups listed across pages",
    measured: `${listed.length} of ${stored.length}`,
    target: "those of the database, in order",
    met: stored.length > 100 && `${listed}` === `${stored}`,
  };

  let canceled = 0;
  for await (const { id } of client.listGroups({ state: "PENDING" })) {
    if ((await client.requests.cancel(id)).state === "CANCELED") canceled++;
  }
  const missed = await storedIds(portal, 'state="PENDING"');
  yield {
    what: "pending groups canceled while their list was being read",
    measured: `${canceled}, with ${missed.length} missed`,
    target: "none missed",
    met: canceled > 100 && missed.length === 0,
  };
}
