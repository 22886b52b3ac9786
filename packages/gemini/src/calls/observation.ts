import {
  type CallOptions,
  formatDuration,
  NotFoundError,
  type ProgressOptions,
  type Submission,
  TimeoutError,
} from "@aeon/core";
import { pollingTurns, readWaitMs } from "@aeon/core/requests";
import * as z from "zod";
import { SERVICE } from "../facts/site.ts";
import { type GeminiDetail, standingSchema, submissionOf } from "../reply/standing.ts";
import { observationKey, programKey } from "../request/id.ts";
import type { Connection, RawOptions } from "./connection.ts";

const DEFAULT_CALCULATION_MS = 120_000;
const LONGEST_PAUSE_MS = 2000;

export const identified = () => z.object({ id: z.string() });

const notFound = (what: string): NotFoundError =>
  new NotFoundError(`${SERVICE} has no ${what}, or none that this key may see.`, {
    service: SERVICE,
  });

export async function programIdOf(
  { ask }: Connection,
  name: string,
  options: CallOptions,
): Promise<string> {
  const { program } = await ask(
    "Program",
    programKey(name),
    z.object({ program: identified().nullable() }),
    options,
  );
  if (!program) throw notFound(`programme ${name}`);
  return program.id;
}

export async function locate(
  { ask }: Connection,
  name: number | string,
  options: CallOptions,
): Promise<{ id: string; program: { id: string } }> {
  const schema = z.object({
    observation: identified().extend({ program: identified() }).nullable(),
  });
  const { observation } = await ask("Locate", observationKey(name), schema, options);
  if (!observation) throw notFound(`observation ${name}`);
  return observation;
}

export async function standingOf(
  connection: Connection,
  name: number | string,
  { signal }: CallOptions,
): Promise<GeminiDetail> {
  const isId = "observationId" in observationKey(name);
  const id = isId ? String(name).trim() : (await locate(connection, name, { signal })).id;
  const detail = await connection.ask("Standing", { id }, standingSchema(), { signal });
  if (!detail) throw notFound(`observation ${name}`);
  return detail;
}

export const calculationMs = ({ options }: Connection): number =>
  readWaitMs(SERVICE, options, "calculationMs", DEFAULT_CALCULATION_MS);

/** Waits for GPP's background calculation, before which an observation's state means nothing. */
export async function calculated(
  connection: Connection,
  id: string,
  { signal, onProgress }: ProgressOptions,
): Promise<GeminiDetail> {
  const limitMs = calculationMs(connection);
  for await (const waitedMs of pollingTurns(limitMs, LONGEST_PAUSE_MS, signal)) {
    const detail = await standingOf(connection, id, { signal });
    if (detail.isCalculated) return detail;
    onProgress?.({
      label: `Waiting for GPP to calculate ${id}`,
      done: Math.round(waitedMs / 1000),
      unit: "s",
    });
  }
  const message = `GPP has not calculated ${id} in ${formatDuration(limitMs / 1000)}. AEON_GEMINI_CALCULATION_MS sets the wait.`;
  throw new TimeoutError(message, { service: SERVICE, retryable: true });
}

/** GPP answers with the live state, which is newer than any that it has calculated. */
export async function setState(
  { ask }: Connection,
  before: GeminiDetail,
  state: "READY" | "INACTIVE",
  options: RawOptions,
): Promise<GeminiDetail> {
  const schema = z.object({ set: z.object({ state: z.string() }) });
  const { set } = await ask("SetState", { id: before.id, state }, schema, options);
  return { ...before, state: set.state, isCalculated: true, validTransitions: [], triggers: [] };
}

export async function status(
  connection: Connection,
  id: number | string,
  options: CallOptions = {},
): Promise<Submission<GeminiDetail>> {
  return submissionOf(await standingOf(connection, id, options));
}

export async function cancel(
  connection: Connection,
  id: number | string,
  { signal }: CallOptions = {},
): Promise<Submission<GeminiDetail>> {
  const before = await standingOf(connection, id, { signal });
  if (before.state === "DELETED") return submissionOf(before);
  return submissionOf(await setState(connection, before, "INACTIVE", { safe: true, signal }));
}
