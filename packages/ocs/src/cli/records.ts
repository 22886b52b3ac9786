import { type Table, tableOf } from "@aeon/core";
import type { Command } from "@aeon/core/cli";
import { groupFilters, observationFilters, requestFilters } from "../calls/records.ts";
import type { ScheduledObservation, SubmittedGroup, SubmittedRequest } from "../reply/records.ts";
import { browseCommand } from "./browse.ts";
import type { FacilityFactory } from "./setup.ts";

const distinct = (values: unknown[]): string => [...new Set(values)].join(", ");

function groupTable(groups: SubmittedGroup[]): Table {
  const rows = groups.map((group) => ({ ...group, requests: group.requests.map(({ id }) => id) }));
  return tableOf(rows, ["id", "name", "proposal", "state", "created", "requests"]);
}

function requestTable(requests: SubmittedRequest[]): Table {
  const rows = requests.map(({ id, state, duration, windows, configurations = [] }) => ({
    id,
    state,
    target: distinct(configurations.map(({ target }) => target?.name)),
    instrument: distinct(configurations.map(({ instrument_type }) => instrument_type)),
    durationS: duration,
    start: windows?.[0]?.start,
    end: windows?.at(-1)?.end,
  }));
  return tableOf(rows, ["id", "state", "target", "instrument", "durationS", "start", "end"]);
}

function observationTable(observations: ScheduledObservation[]): Table {
  const rows = observations.map(({ request, site, enclosure, telescope, ...observation }) => ({
    ...observation,
    request: typeof request === "number" ? request : request.id,
    telescope: `${site}.${enclosure}.${telescope}`,
  }));
  return tableOf(rows, ["id", "request", "state", "telescope", "start", "end"]);
}

/** The commands that show what has been submitted. */
export function recordCommands(create: FacilityFactory): Command[] {
  return [
    browseCommand(create, {
      name: "groups",
      summary: "List request groups, newest first, or show one",
      argument: ["group", "its id, as submit printed it"],
      filters: groupFilters,
      calls: (portal) => ({ list: portal.listGroups, get: portal.getGroup }),
      table: groupTable,
    }),
    browseCommand(create, {
      name: "requests",
      summary: "List the requests within groups, newest first, or show one",
      argument: ["request", "its id"],
      filters: requestFilters,
      calls: (portal) => ({ list: portal.listRequests, get: portal.getRequest }),
      table: requestTable,
    }),
    browseCommand(create, {
      name: "observations",
      summary: "List the attempts that telescopes have made or will make",
      argument: ["request", "its id, for its attempts with the status of each step"],
      filters: observationFilters,
      calls: (portal) => ({ list: portal.listObservations, get: portal.getRequestObservations }),
      table: observationTable,
    }),
  ];
}
