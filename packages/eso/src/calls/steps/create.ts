import { type CallOptions, InputError, quote, ServiceError } from "@aeon/core";
import type { Step } from "@aeon/core/requests";
import { SERVICE } from "../../facts/sites.ts";
import { readList, readNewBlock, readNewFolder, readTemplateHeads } from "../../reply/records.ts";
import { getBlock, listItems } from "../browse.ts";
import type { Connection } from "../connection.ts";
import { blockPath, type Job, type State, type Steps } from "./state.ts";

export async function findFolder(
  connection: Connection,
  parentId: number,
  name: string,
  call: CallOptions,
): Promise<number | undefined> {
  const items = await listItems(connection, parentId, call);
  const [only, second] = items.filter((item) => item.itemType === "Folder" && item.name === name);
  if (!second) return only?.containerId;
  throw new InputError(`The run has several folders named ${quote(name)}. Rename one.`, {
    service: SERVICE,
  });
}

function makeFolder(connection: Connection, name: string): Step<State> {
  const made = (id: number): Partial<State> => ({ containerId: id, madeFolderId: id });
  return {
    name: "Making the folder",
    async run({ containerId }, call) {
      const folder = await connection.post(
        `containers/${containerId}/items`,
        { itemType: "Folder", name },
        readNewFolder,
        call,
      );
      return made(folder.containerId);
    },
    async find({ containerId }, call) {
      const id = await findFolder(connection, containerId, name, call);
      return id === undefined ? undefined : made(id);
    },
  };
}

const makeBlock = (connection: Connection): Step<State> => ({
  name: "Making the OB",
  run: ({ containerId, draftName }, call) =>
    connection.post(
      `containers/${containerId}/items`,
      { itemType: "OB", name: draftName },
      readNewBlock,
      call,
    ),
  async find({ containerId, draftName }, call) {
    const items = await listItems(connection, containerId, call);
    const obId = items.find(({ name }) => name === draftName)?.obId;
    return obId === undefined ? undefined : { obId };
  },
});

/** A copy cannot be given a name, so a lost one is known only by being the one new OB. */
const copyBlock = (connection: Connection, originalId: number): Steps => [
  {
    name: "Reading the original",
    async run({ containerId }, call) {
      const { name } = await getBlock(connection, originalId, call);
      const items = await listItems(connection, containerId, call);
      return { before: { name, obIds: items.flatMap(({ obId }) => obId ?? []) } };
    },
  },
  {
    name: "Copying the OB",
    run: ({ containerId }, call) =>
      connection.post(`obsBlocks/${originalId}/duplicate`, { containerId }, readNewBlock, call),
    async find({ containerId, before }, call) {
      const items = await listItems(connection, containerId, call);
      const fresh = items.filter(({ obId }) => obId !== undefined && !before?.obIds.includes(obId));
      const [only, second] = fresh;
      if (only?.obId === undefined) return undefined;
      if (!second && only.obStatus === "P" && only.name.includes(before?.name ?? ""))
        return { obId: only.obId };
      const ids = fresh.map(({ obId }) => obId).join(", ");
      throw new ServiceError(`Whether the copy is among the new OBs (${ids}) cannot be told.`, {
        service: SERVICE,
      });
    },
  },
  {
    name: "Reading the copy",
    async run(state, call) {
      const heads = await connection.get(blockPath(state, "/templates"), readTemplateHeads, call);
      const charts = await connection.get(blockPath(state, "/findingCharts"), readList, call);
      const templates = heads.map(({ templateId, templateName }) => ({ templateId, templateName }));
      return { inherited: { templates, charts: charts.length } };
    },
  },
];

export function creationSteps(
  { connection, request: { folder, duplicateOf } }: Job,
  { needsFolder }: State,
): Steps {
  return [
    ...(folder !== undefined && needsFolder ? [makeFolder(connection, folder)] : []),
    ...(duplicateOf === undefined ? [makeBlock(connection)] : copyBlock(connection, duplicateOf)),
  ];
}
