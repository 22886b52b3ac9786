import { tableOf } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { eso } from "../eso.ts";

export const runs = defineCommand({
  name: "runs",
  summary: "List your observing runs",
  async run(_, context) {
    const { env, signal } = context;
    const json = await eso({ env }).runs({ signal });
    await context.print({
      json,
      table: tableOf(json, [
        "progId",
        "runId",
        "instrument",
        "mode",
        "isToO",
        "ipVersion",
        "containerId",
        "title",
      ]),
    });
  },
});

export const items = defineCommand({
  name: "items",
  summary: "List the OBs and folders in a run or a folder",
  arguments: { place: { summary: "a run's progId or runId, or a containerId" } },
  async run({ place }, context) {
    const { env, signal } = context;
    const client = eso({ env });
    const run = /^\d+$/.test(place)
      ? (await client.runs({ signal })).find(({ runId }) => runId === Number(place))
      : await client.run(place, { signal });
    const json = await client.items(run?.containerId ?? place, { signal });
    await context.print({
      json,
      table: tableOf(json, ["itemType", "name", "obId", "obStatus", "containerId"]),
    });
  },
});

export const deleteFolder = defineCommand({
  name: "delete-folder",
  summary: "Delete an empty folder",
  arguments: { folder: { summary: "its containerId" } },
  async run({ folder }, context) {
    await eso({ env: context.env }).deleteFolder(folder, { signal: context.signal });
    await context.print({
      json: { containerId: Number(folder), deleted: true },
      text: `Folder ${folder} is deleted.`,
    });
  },
});
