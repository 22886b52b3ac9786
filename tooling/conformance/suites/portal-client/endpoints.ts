import assert from "node:assert/strict";
import { AuthenticationError, InvalidRequestError } from "@aeon/core";
import { blanco, type LcoFacility, lco, soar } from "@aeon/lco";
import { type Portal, PROPOSALS, USER } from "@aeon/portal";
import { assertFilters, type Checks, first, near, now, SINISTRO } from "./assertions.ts";
import { recordChecks } from "./records.ts";
import { all, image, NOW } from "./scene.ts";

function planningChecks(client: LcoFacility): Checks {
  const group = image("plan");
  const request = first(group.requests);
  const unknownSite = { ...request, location: { telescope_class: "1m0", site: "xyz" } };
  return {
    async "requestgroups/validate/"() {
      assert.equal(first((await client.requests.validate(group, now)).requests).durationS, 167);
    },
    async "requestgroups/max_allowable_ipp/"() {
      const scarce = { ...image("plan", 600), proposal: PROPOSALS.scarce };
      const range = first(await client.maxAllowableIpp(scarce, now));
      assert.deepEqual([range.semester, range.instrument_type], ["CURRENT", SINISTRO]);
      near(range.max_allowable_ipp_value, 1 + (0.05 * 3600) / 737);
      const invalid = { ...group, requests: [unknownSite] };
      await assert.rejects(client.maxAllowableIpp(invalid, now), InvalidRequestError);
    },
    async "requestgroups/cadence/"() {
      const cadence = { start: "now", end: "+3d", period: 24, jitter: 4 };
      const nightly = { ...group, requests: [{ ...request, windows: undefined, cadence }] };
      const expanded = await client.expandCadence(nightly, now);
      assert.equal(expanded.requests.length, 3);
      assert.deepEqual(client.requests.check(expanded, now).issues, []);
    },
    async "configurations/dither/"() {
      const configuration = first(request.configurations);
      const pattern = { pattern: "line", num_points: 3, point_spacing: 5 } as const;
      const { instrument_configs } = await client.expandDither({ configuration, ...pattern });
      const offsets = instrument_configs.map(({ extra_params }) => extra_params?.offset_dec);
      assert.deepEqual(offsets, [0, 5, 10]);
    },
    async "requests/mosaic/"() {
      const grid = { num_rows: 2, num_columns: 3, point_overlap_percent: 10 };
      const mosaic = await client.expandMosaic({ request, pattern: "grid", ...grid }, now);
      assert.equal(mosaic.configurations.length, 6);
      assert.equal(client.requests.check({ ...group, requests: [mosaic] }, now).valid, true);
      const gridless = client.expandMosaic({ request, pattern: "grid" }, now);
      await assert.rejects(gridless, InvalidRequestError);
    },
    async "airmass/"() {
      const { samples } = await client.airmass(request, now);
      // At its highest, the cluster stands 34.8° from the zenith of Cerro Tololo.
      assert.equal(Math.min(...samples.map(({ airmass }) => airmass)).toFixed(2), "1.22");
      await assert.rejects(client.airmass(unknownSite, now), InvalidRequestError);
    },
  };
}

function accountChecks({ apiRoot, token }: Portal, client: LcoFacility): Checks {
  return {
    async "api-token-auth/"() {
      const guest = lco({ apiRoot, token: "wrong", env: {} });
      await assert.rejects(all(guest.listGroups()), /token is not valid.*HTTP 403/);
      await assert.rejects(
        guest.login({ username: USER.name, password: "x" }),
        AuthenticationError,
      );
      assert.equal(await guest.login({ username: USER.name, password: USER.password }), token);
    },
    async "profile/"() {
      const env = { AEON_LCO_API_ROOT: apiRoot, AEON_LCO_TOKEN: token };
      for (const facility of [client, soar({ env }), blanco({ env })]) {
        const profile = await facility.profile();
        assert.deepEqual([profile.username, profile.proposals.length], [USER.name, 3]);
        assert.ok(!JSON.stringify(profile).includes(token));
      }
    },
    "proposals/": () =>
      assertFilters(client.listProposals, PROPOSALS.scarce, {
        active: [true, false],
        semester: ["CURRENT", "NEXT"],
        public: [false, true],
        title: [PROPOSALS.scarce, PROPOSALS.ample],
        tac_rank: [0, 1],
        tac_priority: [0, 1],
      }),
    async "proposals/ID/"() {
      const { hoursLeft } = first((await client.getProposal(PROPOSALS.scarce)).timeallocation_set);
      near(hoursLeft.NORMAL, 0.4);
      near(hoursLeft.TIME_CRITICAL, 0.2);
    },
    "semesters/": () =>
      assertFilters(client.listSemesters, "CURRENT", {
        id: ["curr", "next"],
        semester_contains: [NOW, "2025-10-01"],
        start: ["2024-01-01", NOW],
        start_lte: [NOW, "2024-01-01"],
        end: ["2025-10-01", NOW],
        end_gt: [NOW, "2025-10-01"],
      }),
    async "semesters/ID/"() {
      assert.equal((await client.getSemester("NEXT")).start, "2025-07-31T06:00:00Z");
    },
    async "instruments/"() {
      assert.equal((await client.instruments()).instruments[SINISTRO]?.telescopeClass, "1m0");
    },
  };
}

/** What the portal's telemetry store says: one telescope closed for rain, three hours ago. */
export const TELEMETRY = [
  ["2025-01-29T12:00:00", ""],
  ["2025-02-01T03:00:00", "Weather: Raining"],
].map(([timestamp, value_string]) => ({
  _source: { site: "lsc", observatory: "doma", telescope: "1m0a", timestamp, value_string },
}));

function telescopeChecks(client: LcoFacility): Checks {
  const span = { start: new Date("2025-01-30T06:00:00Z"), end: NOW, site: "lsc" };
  return {
    async "telescope_states/"() {
      const states = await client.telescopeStates(span);
      assert.deepEqual(
        states.map(({ telescope, event_type, start }) => [telescope, event_type, start]),
        [
          ["lsc.doma.1m0a", "AVAILABLE", span.start],
          ["lsc.doma.1m0a", "NOT_OK_TO_OPEN", new Date("2025-02-01T03:00:00Z")],
        ],
      );
    },
    async "telescope_availability/"() {
      const { telescope, night, fraction } = first(await client.telescopeAvailability(span));
      assert.deepEqual([telescope, fraction], ["lsc.doma.1m0a", 1]);
      assert.match(night, /^2025-01-3[01]$/);
    },
  };
}

/** A check of each endpoint, to be run in this order on a portal that has no groups yet. */
export async function endpointChecks(portal: Portal): Promise<Checks> {
  const client = lco({ apiRoot: portal.apiRoot, token: portal.token, env: {} });
  return {
    ...accountChecks(portal, client),
    ...planningChecks(client),
    ...telescopeChecks(client),
    ...(await recordChecks(portal, client)),
  };
}
