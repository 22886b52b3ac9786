import { InputError, quote } from "@aeon/core";
import { SERVICE } from "../facts/site.ts";
import type { Fields } from "./schema.ts";

/** What names a group at the telescope. */
export interface GroupId {
  proposal: string;
  uid: string;
}

/** The server cannot say whether a group repeats, so its uid does. */
const SERIES_MARK = "-series";
const WITH_PROPOSAL = /^(?!rtml:\/\/)([^:]+):(.+)$/;

/** Random, since a repeated uid makes a second group. Short, since SPRAT's names add 18 to it, of 64. */
export function newUid({ name = "", series }: Pick<Fields, "name" | "series">): string {
  const label =
    name
      .match(/[A-Za-z\d]+/g)
      ?.join("_")
      .slice(0, 20) ?? "aeon";
  const bytes = crypto.getRandomValues(new Uint8Array(11));
  const random = Array.from(bytes, (byte) => (byte % 36).toString(36)).join("");
  return `rtml://${label}-${random}${series ? SERIES_MARK : ""}`;
}

export const isSeries = ({ uid }: GroupId): boolean => uid.endsWith(SERIES_MARK);

/** Every call about a group needs its proposal, so a submission's id has both. */
export const formatId = ({ proposal, uid }: GroupId): string => `${proposal}:${uid}`;

/** @param usualProposal - For a bare uid, such as another tool gave. */
export function parseId(id: number | string, usualProposal: string | undefined): GroupId {
  const text = String(id).trim();
  const [, proposal = usualProposal, uid = text] = WITH_PROPOSAL.exec(text) ?? [];
  if (proposal && uid) return { proposal, uid };
  throw new InputError(
    `${quote(id)} is not a whole id. Write it as PROPOSAL:UID, or set AEON_LT_PROPOSAL and give the uid.`,
    { service: SERVICE },
  );
}
