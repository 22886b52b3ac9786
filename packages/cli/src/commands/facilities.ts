import { AeonError, tableOf } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { findPlugins } from "../plugins/find.ts";
import { loadFacility } from "../plugins/load.ts";

const CAPABILITIES = ["requests", "targets", "states", "archive"] as const;

export const facilities = defineCommand({
  name: "facilities",
  summary: "List the installed facilities, and what each can do",
  async run(_, context) {
    const rows: object[] = [];
    for (const plugin of findPlugins(context.env)) {
      for (const id of Object.keys(plugin.facilities)) {
        try {
          const facility = await loadFacility(id, context);
          rows.push({
            id,
            name: facility.name,
            package: plugin.name,
            capabilities: CAPABILITIES.filter((capability) => facility[capability]),
            sites: facility.sites?.map(({ code }) => code) ?? [],
          });
        } catch (error) {
          // One broken plugin must not hide the others.
          if (!(error instanceof AeonError)) throw error;
          context.warn(error.message);
        }
      }
    }
    const columns = ["id", "name", "package", "capabilities", "sites"];
    await context.print({ json: rows, table: tableOf(rows, columns) });
  },
});
