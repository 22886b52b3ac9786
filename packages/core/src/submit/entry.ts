import type { Submission } from "../facility.ts";
import { isRecord } from "../words.ts";
import type { Receipt } from "./sender.ts";

/** One submission in a journal. It is written before the send. */
export interface Entry {
  uuid: string;
  /** The digest of the caller's key. */
  key?: string | undefined;
  /** ISO time by the machine's clock, whatever `now` the request was given. */
  sentAt: string;
  /** From when nobody was waiting for the reply any more. */
  lostAt?: string | undefined;
  trace?: unknown;
  /** Set once the facility is known to have it. */
  receipt?: Receipt | undefined;
  /** Set once a run has reported that. Until then the entry is open. */
  closed?: boolean | undefined;
}

const isTime = (value: unknown): boolean => typeof value === "string" && Date.parse(value) > 0;

const isReceipt = (value: unknown): boolean =>
  isRecord(value) && /^(number|string)$/.test(typeof value.id) && typeof value.state === "string";

export function isEntry(value: unknown): value is Entry {
  if (!isRecord(value)) return false;
  const { uuid, sentAt, lostAt = sentAt, receipt, closed } = value;
  const hasOutcome = receipt === undefined ? !closed : isReceipt(receipt);
  return typeof uuid === "string" && isTime(sentAt) && isTime(lostAt) && hasOutcome;
}

/** Whether two readings of a journal show the same send, with the same outcome so far. */
export const isSameSend = (one: Entry | undefined, other: Entry | undefined): boolean =>
  one?.uuid === other?.uuid &&
  one?.sentAt === other?.sentAt &&
  one?.receipt?.id === other?.receipt?.id;

export const receiptOf = ({ id, state, done, parts }: Submission): Receipt => ({
  id,
  state,
  done,
  ...(parts && { parts }),
});
