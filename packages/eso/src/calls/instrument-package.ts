import {
  isRecord,
  NotFoundError,
  type ProgressOptions,
  pathSegment,
  type Reply,
  suggestChoice,
} from "@aeon/core";
import { SERVICE } from "../facts/sites.ts";
import {
  type PackageReplies,
  readSignatureHeads,
  readVersions,
} from "../reply/instrument-package.ts";
import { readList } from "../reply/records.ts";
import type { Connection } from "./connection.ts";

/** Which package to fetch. */
export interface PackageOptions extends ProgressOptions {
  /** As a run names it, such as 116.07. Default: the highest. */
  ipVersion?: number | string | undefined;
}

export async function fetchReplies(
  { send }: Connection,
  name: string,
  options: PackageOptions = {},
): Promise<PackageReplies> {
  const { signal, onProgress, ipVersion: wanted } = options;
  const instrument = name.toUpperCase();
  const get = <Value>(path: string, read: (reply: Reply) => Value): Promise<Value> =>
    send(
      {
        path: `instrumentPackages/${pathSegment(instrument)}/${path}`,
        safe: true,
        anonymous: true,
        signal,
      },
      read,
    );
  const json = (reply: Reply): unknown => reply.json();

  const versions = await get("", (reply) => readVersions(readList(reply.json()), reply.text()));
  const ipVersion = versions.findLast(
    (one) => wanted === undefined || Number(one) === Number(wanted),
  );
  if (ipVersion === undefined) {
    const which =
      wanted === undefined ? "." : ` in version ${wanted}. ${suggestChoice(undefined, versions)}`;
    throw new NotFoundError(`ESO lists no package of ${instrument}${which}`, { service: SERVICE });
  }
  const constraints = await get(`${ipVersion}/instrumentConstraints`, json);
  const heads = readSignatureHeads(await get(`${ipVersion}/templateSignatures?for=phase2`, json));
  const templates: unknown[] = [];
  for (const head of heads) {
    onProgress?.({
      label: head.templateName,
      done: templates.length,
      total: heads.length,
      unit: "templates",
    });
    const signature = await get(
      `${ipVersion}/templateSignatures/${pathSegment(head.templateName)}`,
      json,
    );
    templates.push({ ...head, ...(isRecord(signature) && signature) });
  }
  return { instrument, ipVersion, constraints, templates };
}
