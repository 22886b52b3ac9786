import type { Submission } from "../facility.ts";
import { reasonOf } from "../reason.ts";
import { sleep } from "../sleep.ts";
import type { FindOptions, Recovery } from "./sender.ts";

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 5000;

/** What the last look showed. With neither field, the facility does not have the submission. */
export interface Sighting<Detail> {
  found?: Submission<Detail> | undefined;
  /** Why it cannot be told. */
  doubt?: string;
}

/** Options of a search. */
export interface SearchOptions extends FindOptions {
  /** How long the facility must go on showing nothing. */
  absentMs: number;
}

/** Looks again and again: the facility may still be at work on a call that we have lost. */
export async function search<Detail>(
  recovery: Recovery<Detail>,
  trace: unknown,
  { absentMs, taken, signal }: SearchOptions,
): Promise<Sighting<Detail>> {
  const start = performance.now();
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS)) {
    // Taken before the look, since a slow reply shows how things stood when it was asked for.
    const elapsedMs = performance.now() - start;
    const sighting: Sighting<Detail> = await recovery.find(trace, { taken, signal }).then(
      (found) => ({ found }),
      (error: unknown) => ({ doubt: reasonOf(error) }),
    );
    if (sighting.found) return sighting;
    if (signal?.aborted) return { doubt: "The search for it was stopped." };
    const limitMs = sighting.doubt === undefined ? absentMs : recovery.recoveryMs;
    const spentMs = performance.now() - start;
    if ((sighting.doubt === undefined ? elapsedMs : spentMs) >= limitMs) return sighting;
    await sleep(Math.min(pauseMs, Math.max(0, limitMs - spentMs)), signal).catch(() => {});
  }
}
