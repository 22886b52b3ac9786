import { InputError } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import { groupFilters, observationFilters, requestFilters } from "../portal/records.ts";
import type { SubmittedRequest } from "../portal/replies.ts";
import { filterOptions, gather, givenFilters, limitOption, tableOf } from "./filters.ts";
import type { FacilityFactory } from "./setup.ts";

/** An id asks for one record, which no filter would narrow. */
export function refuseFiltersWithId(id: string | undefined, filters: object): void {
  if (id === undefined || Object.keys(filters).length === 0) return;
  throw new InputError("Give an id or filters, not both.");
}

const distinct = (values: unknown[]): unknown[] => [...new Set(values)];

function requestRow({ id, state, duration, windows, configurations = [] }: SubmittedRequest) {
  return {
    id,
    state,
    target: distinct(configurations.map(({ target }) => target?.name)).join(", "),
    instrument: distinct(configurations.map(({ instrument_type }) => instrument_type)),
    durationS: duration,
    start: windows?.[0]?.start,
    end: windows?.at(-1)?.end,
  };
}

/** The commands that show what has been submitted. */
export function recordCommands(create: FacilityFactory): Command[] {
  const groups = defineCommand({
    name: "groups",
    summary: "List request groups, newest first, or show one",
    arguments: { id: { summary: "one group, as submit printed it", optional: true } },
    options: { ...filterOptions(groupFilters), ...limitOption },
    async run(values, context) {
      const { env, signal } = context;
      const [portal, filters] = [create({ env }), givenFilters(groupFilters, values)];
      refuseFiltersWithId(values.id, filters);
      const found =
        values.id === undefined
          ? await gather(portal.listGroups(filters, { signal }), values, context)
          : await portal.getGroup(values.id, { signal });
      const rows = [found].flat().map((group) => ({
        ...group,
        requests: group.requests.map(({ id }) => id),
      }));
      const table = tableOf(rows, "id", "name", "proposal", "state", "created", "requests");
      await context.print({ json: found, table });
    },
  });

  const requests = defineCommand({
    name: "requests",
    summary: "List the requests within groups, newest first, or show one",
    arguments: { id: { summary: "one request", optional: true } },
    options: { ...filterOptions(requestFilters), ...limitOption },
    async run(values, context) {
      const { env, signal } = context;
      const [portal, filters] = [create({ env }), givenFilters(requestFilters, values)];
      refuseFiltersWithId(values.id, filters);
      const found =
        values.id === undefined
          ? await gather(portal.listRequests(filters, { signal }), values, context)
          : await portal.getRequest(values.id, { signal });
      const rows = [found].flat().map(requestRow);
      const table = tableOf(
        rows,
        "id",
        "state",
        "target",
        "instrument",
        "durationS",
        "start",
        "end",
      );
      await context.print({ json: found, table });
    },
  });

  const observations = defineCommand({
    name: "observations",
    summary: "List the attempts that telescopes have made or will make",
    arguments: { request: { summary: "one request's, with each step's status", optional: true } },
    options: { ...filterOptions(observationFilters), ...limitOption },
    async run(values, context) {
      const { env, signal } = context;
      const [portal, filters] = [create({ env }), givenFilters(observationFilters, values)];
      refuseFiltersWithId(values.request, filters);
      const found =
        values.request === undefined
          ? await gather(portal.listObservations(filters, { signal }), values, context)
          : await portal.getRequestObservations(values.request, { signal });
      const rows = found.map(({ request, site, enclosure, telescope, ...observation }) => ({
        ...observation,
        request: typeof request === "number" ? request : request.id,
        telescope: `${site}.${enclosure}.${telescope}`,
      }));
      const table = tableOf(rows, "id", "request", "state", "telescope", "start", "end");
      await context.print({ json: found, table });
    },
  });

  return [groups, requests, observations];
}
