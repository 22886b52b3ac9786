import { formatIssue } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import { movedForward } from "../check/build/again.ts";
import { type FacilityFactory, setUpFacility } from "./setup.ts";

/** The command that gives an earlier group a second chance. */
export function againCommands(create: FacilityFactory): Command[] {
  const again = defineCommand({
    name: "again",
    summary: "Print an earlier group afresh, with its windows moved forward; nothing is submitted",
    arguments: { group: { summary: "its id, as submit printed it" } },
    options: {
      start: { type: "time", summary: "when the first window is to open; default: soonest" },
      all: { type: "flag", summary: "keep the requests that were completed too" },
    },
    async run({ group: id, start, all }, context) {
      const { now, signal, warn: onWarning } = context;
      const portal = await setUpFacility(create, context);
      const group = movedForward(await portal.getGroup(id, { signal }), {
        now,
        start,
        all,
        onWarning,
      });
      const { valid, issues } = portal.requests.check(group, { now });
      for (const issue of issues) context.note(formatIssue(issue));
      if (!valid) context.setExitCode(1);
      await context.print({ json: group });
    },
  });
  return [again];
}
