import assert from "node:assert/strict";
import { NotFoundError } from "@aeon/core";
import type { LcoFacility } from "@aeon/lco";
import { type Portal, PROPOSALS, USER } from "@aeon/portal";
import { assertFilters, type Checks, first, now, SINISTRO } from "./assertions.ts";
import { image, NOW } from "./scene.ts";

const scheduleAt = (requestId: number): string => `
from observation_portal.observations.models import ConfigurationStatus, Observation
made = Observation.objects.create(
    request_id=${requestId}, site="lsc", enclosure="doma", telescope="1m0a",
    start="2025-02-01T07:00:00Z", end="2025-02-01T07:10:00Z")
ConfigurationStatus.objects.create(observation=made, configuration=made.request.configurations.get())`;

const [before, after] = ["2025-01-31", "2025-02-02"];

/** Submits one group, and reads it back in every way. */
export async function recordChecks(portal: Portal, client: LcoFacility): Promise<Checks> {
  const { id, parts = [] } = await client.requests.submit(image("first light"), now);
  const requestId = Number(first(parts).id);
  await portal.shell(scheduleAt(requestId));
  const observation = first(await client.getRequestObservations(requestId));
  return {
    "requestgroups/": () =>
      assertFilters(client.listGroups, id, {
        name: ["LIGHT", "dark"],
        proposal: [PROPOSALS.ample, PROPOSALS.scarce],
        state: [["PENDING", "CANCELED"], "COMPLETED"],
        exclude_state: ["CANCELED", "PENDING"],
        user: [USER.name, "nobody"],
        target: ["2808", "M42"],
        request_id: [requestId, requestId + 1],
        telescope_class: ["1m0", "2m0"],
        observation_type: ["NORMAL", "TIME_CRITICAL"],
        operator: ["SINGLE", "MANY"],
        ipp_value: [1, 1.5],
        created_after: [before, after],
        created_before: [after, before],
        modified_after: [before, after],
        modified_before: [after, before],
      }),
    async "requestgroups/ID/"() {
      assert.equal((await client.getGroup(id)).name, "first light");
      assert.equal((await client.requests.status(id)).state, "PENDING");
      await assert.rejects(client.getGroup(999_999), NotFoundError);
    },
    "requests/": () =>
      assertFilters(client.listRequests, requestId, {
        state: ["PENDING", "COMPLETED"],
        telescope_class: ["1m0", "2m0"],
      }),
    "requests/ID/": async () => assert.equal((await client.getRequest(requestId)).duration, 167),
    "requests/ID/observations/": async () => assert.equal(observation.request, requestId),
    "observations/": () =>
      assertFilters(client.listObservations, observation.id, {
        request_id: [requestId, requestId + 1],
        request_group_id: [id, Number(id) + 1],
        proposal: [PROPOSALS.ample, PROPOSALS.scarce],
        user: [USER.name, "nobody"],
        state: ["PENDING", "FAILED"],
        request_state: ["PENDING", "CANCELED"],
        observation_type: ["NORMAL", "DIRECT"],
        site: ["lsc", "cpt"],
        enclosure: ["doma", "domb"],
        telescope: ["1m0a", "2m0a"],
        instrument_type: [SINISTRO, "2M0-FLOYDS-SCICAM"],
        configuration_type: ["EXPOSE", "SPECTRUM"],
        priority: [10, 11],
        start_after: [before, after],
        start_before: [after, before],
        end_after: [before, after],
        end_before: [after, before],
        created_after: [before, after],
        created_before: [after, before],
        modified_after: [before, after],
      }),
    async "requests/ID/airmass/"() {
      const { limit, samples } = await client.airmass(requestId);
      assert.deepEqual([limit, first(samples).site, first(samples).time], [1.6, "lsc", NOW]);
    },
    async "pressure/"() {
      const { bins, nights } = await client.pressure({ site: "LSC", instrument: SINISTRO });
      assert.deepEqual([bins.length, first(bins).start, first(nights).start], [96, NOW, NOW]);
      assert.ok(first(bins).pressure > 0);
    },
    async "contention/"() {
      const bins = await client.contention(SINISTRO.toLowerCase());
      const wanted = bins.filter(({ requestedS }) => requestedS > 0).map(({ raH }) => raH);
      assert.deepEqual([bins.length, wanted], [24, [9]]);
    },
    async "requestgroups/ID/cancel/"() {
      const changes = client.requests.watch(id, { intervalMs: 50 });
      const states = [];
      let answered: unknown;
      for await (const { state, done } of changes) {
        states.push(state);
        if (!done) answered = (await client.requests.cancel(id)).parts;
      }
      assert.deepEqual(states, ["PENDING", "CANCELED"]);
      assert.deepEqual(answered, [
        { id: requestId, state: (await client.getRequest(requestId)).state },
      ]);
    },
  };
}
