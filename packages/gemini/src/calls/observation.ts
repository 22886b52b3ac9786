import {
  type CallOptions,
  ConfigurationError,
  formatDuration,
  NotFoundError,
  type ProgressOptions,
  readSetting,
  type Submission,
  sleep,
  TimeoutError,
} from "@aeon/core";
import * as z from "zod";
import { SERVICE } from "../facts/site.ts";
import { type GeminiDetail, standingSchema, submissionOf } from "../reply/standing.ts";
import { observationKey, programKey } from "../request/id.ts";
import type { Connection, RawOptions } from "./connection.ts";

const FIRST_PAUSE_MS = 100;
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

export function calculationMs({ options }: Connection): number {
  const given = Number(
    options.calculationMs ?? readSetting(SERVICE, "CALCULATION_MS", options.env) ?? 120_000,
  );
  if (given >= 0) return given;
  const message = "calculationMs, or AEON_GEMINI_CALCULATION_MS, must be a number of at least 0.";
  throw new ConfigurationError(message, { service: SERVICE });
}

/** Waits for GPP's background calculation, before which an observation's state means nothing. */
export async function calculated(
  connection: Connection,
  id: string,
  { signal, onProgress }: ProgressOptions,
): Promise<GeminiDetail> {
  const [start, limitMs] = [performance.now(), calculationMs(connection)];
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
    const detail = await standingOf(connection, id, { signal });
    if (detail.isCalculated) return detail;
    const waitedMs = performance.now() - start;
    if (waitedMs >= limitMs) {
      const message = `GPP has not calculated ${id} in ${formatDuration(limitMs / 1000)}. AEON_GEMINI_CALCULATION_MS sets the wait.`;
      throw new TimeoutError(message, { service: SERVICE, retryable: true });
    }
    onProgress?.({
      label: `Waiting for GPP to calculate ${id}`,
      done: Math.round(waitedMs / 1000),
      unit: "s",
    });
    await sleep(Math.min(pauseMs, limitMs - waitedMs), signal);
  }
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
