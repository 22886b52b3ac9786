import { formatTable, settingName, type Table, tableOf } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import { proposalFilters, semesterFilters } from "../calls/accounts.ts";
import type { Proposal, Semester } from "../reply/accounts.ts";
import { browseCommand } from "./browse.ts";
import type { FacilityFactory } from "./setup.ts";

const hundredths = (hours: number): number => Math.round(hours * 100) / 100;

/** A row for each allocation, and one for a proposal that has none. */
function timeLeft(proposals: Proposal[], onlySemester: string | undefined): Table {
  const rows = proposals.flatMap(({ id, active, timeallocation_set }): object[] => {
    const shares = timeallocation_set
      .filter(({ semester }) => semester === (onlySemester ?? semester))
      .map(({ semester, instrument_types, hoursLeft, ipp_time_available }) => ({
        semester,
        instruments: instrument_types,
        normalLeft: hundredths(hoursLeft.NORMAL),
        rapidLeft: hundredths(hoursLeft.RAPID_RESPONSE),
        criticalLeft: hundredths(hoursLeft.TIME_CRITICAL),
        ippLeft: hundredths(ipp_time_available),
      }));
    return (shares.length > 0 ? shares : [{}]).map((share) => ({ id, active, ...share }));
  });
  const columns = [
    ...["id", "active", "semester", "instruments"].map((name) => ({ name })),
    ...["normalLeft", "rapidLeft", "criticalLeft", "ippLeft"].map((name) => ({ name, unit: "h" })),
  ];
  return { columns, rows };
}

/** The commands about who you are and what time you have. */
export function accountCommands(create: FacilityFactory): Command[] {
  const login = defineCommand({
    name: "login",
    summary: "Trade a password for a token, and print it as a line for .env",
    arguments: { username: { summary: "the password is asked for, or read from stdin" } },
    async run({ username }, context) {
      const { env, signal } = context;
      const portal = create({ env });
      const password = await context.readPassword();
      const token = await portal.login({ username, password }, { signal });
      await context.print({ json: { token }, text: `${settingName(portal.id, "TOKEN")}=${token}` });
    },
  });

  const profile = defineCommand({
    name: "profile",
    summary: "Show whose token is set, and their proposals",
    async run(_, context) {
      const { env, signal } = context;
      const me = await create({ env }).profile({ signal });
      const table = tableOf(me.proposals, ["id", "current", "title"]);
      await context.print({ json: me, table, text: `${me.username}\n\n${formatTable(table)}` });
    },
  });

  const proposals = browseCommand(create, {
    name: "proposals",
    summary: "List your proposals with the time that they have left, or show one",
    argument: ["proposal", "its id"],
    filters: proposalFilters,
    calls: (portal) => ({ list: portal.listProposals, get: portal.getProposal }),
    table: (found: Proposal[], { semester }) => timeLeft(found, semester),
  });

  const semesters = browseCommand(create, {
    name: "semesters",
    summary: "List semesters, latest first, or show one",
    argument: ["semester", "such as 2026B"],
    filters: semesterFilters,
    calls: (portal) => ({ list: portal.listSemesters, get: portal.getSemester }),
    table: (found: Semester[]) => tableOf(found, ["id", "start", "end"]),
  });

  return [login, profile, proposals, semesters];
}
