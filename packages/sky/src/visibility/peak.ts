import { SPIN, type Track } from "../bodies/ephemeris.ts";
import type { Observer } from "../bodies/observer.ts";
import type { Span } from "../math/spans.ts";
import { acos, DEG, TURN } from "../math/vector.ts";

/** The highest altitude within some spans, in degrees: at a transit, or else at an end. */
export function peakAltitudeDeg(observer: Observer, track: Track, spans: readonly Span[]): number {
  let highest = -1;
  for (const [start, end] of spans) {
    for (let ms = start; ; ) {
      const direction = observer.look(track, ms);
      highest = Math.max(highest, observer.sinAltitude(direction));
      if (ms === end) break;
      const toTransit = -Math.atan2(direction.y, direction.x);
      // A body that moves is met near its transit, not on it, and that is near enough.
      ms = Math.min(end, ms + (toTransit > 0.001 ? toTransit : toTransit + TURN) / SPIN);
    }
  }
  return 90 - acos(highest) / DEG;
}
