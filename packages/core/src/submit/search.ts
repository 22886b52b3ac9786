import type { CallOptions } from "../call-options.ts";
import { reasonOf } from "../reason.ts";
import { sleep } from "../sleep.ts";

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 5000;

/** What the last look showed. With neither field, the facility does not have what was sought. */
export interface Sighting<Found> {
  found?: Found | undefined;
  /** Why it cannot be told. */
  doubt?: string;
}

/** Options of a search. */
export interface SearchOptions extends CallOptions {
  /** How long the facility must go on showing nothing. */
  absentMs: number;
  /** How long to bear with looks that cannot tell. */
  recoveryMs: number;
}

/** How much longer a lost call may take effect, and from when that is counted. */
export function settleLeft(
  call: { sentAt: string; lostAt?: string | undefined },
  settleMs: number,
): { lostAt: string; leftMs: number } {
  // A run that was killed noted no end to its wait. It gave up by now, or when its call timed out.
  const latestMs = Math.min(Date.now(), Date.parse(call.sentAt) + settleMs);
  const { lostAt = new Date(latestMs).toISOString() } = call;
  return { lostAt, leftMs: settleMs - Math.max(0, Date.now() - Date.parse(lostAt)) };
}

/** Looks again and again: the facility may still be at work on a call that we have lost. */
export async function search<Found>(
  look: () => Promise<Found | undefined>,
  { absentMs, recoveryMs, signal }: SearchOptions,
): Promise<Sighting<Found>> {
  const start = performance.now();
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS)) {
    // Taken before the look, since a slow reply shows how things stood when it was asked for.
    const elapsedMs = performance.now() - start;
    const sighting: Sighting<Found> = await look().then(
      (found) => ({ found }),
      (error: unknown) => ({ doubt: reasonOf(error) }),
    );
    if (sighting.found) return sighting;
    if (signal?.aborted) return { doubt: "The search for it was stopped." };
    const limitMs = sighting.doubt === undefined ? absentMs : recoveryMs;
    const spentMs = performance.now() - start;
    if ((sighting.doubt === undefined ? elapsedMs : spentMs) >= limitMs) return sighting;
    await sleep(Math.min(pauseMs, Math.max(0, limitMs - spentMs)), signal).catch(() => {});
  }
}
