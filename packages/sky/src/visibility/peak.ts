import { SPIN, type Track } from "../bodies/ephemeris.ts";
import type { Observer } from "../bodies/observer.ts";
import type { Span } from "../math/spans.ts";
import { acos, DEG, TURN } from "../math/vector.ts";

/** The highest point within some spans: at a transit, or else at an end. */
export function peakOf(
  observer: Observer,
  track: Track,
  spans: readonly Span[],
): { ms: number; altitudeDeg: number } {
  let [highest, highestMs] = [-1, Number.NaN];
  for (const [start, end] of spans) {
    for (let ms = start; ; ) {
      const direction = observer.look(track, ms);
      const sine = observer.sinAltitude(direction);
      if (sine > highest) [highest, highestMs] = [sine, ms];
      if (ms === end) break;
      const toTransit = -Math.atan2(direction.y, direction.x);
      // A body that moves is met near its transit, not on it, and that is near enough.
      ms = Math.min(end, ms + (toTransit > 0.001 ? toTransit : toTransit + TURN) / SPIN);
    }
  }
  return { ms: highestMs, altitudeDeg: 90 - acos(highest) / DEG };
}
