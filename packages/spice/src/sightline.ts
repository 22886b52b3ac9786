// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { apparent, type CorrectionRule, LIGHT_KM_S } from "./aberration.ts";
import type { FrameContext } from "./frames/context.ts";
import { J2000 } from "./frames/link.ts";
import { type StateSource, spareStates, transformState } from "./route.ts";

export const BARYCENTER = 0;

/** A sightline, in ids. */
interface Sight {
  target: number;
  observer: number;
  frame: number;
  rule: CorrectionRule;
  /** For states whose differences are taken, which magnifies their last bits. */
  isBitExact?: boolean;
}

const noStates: StateSource = { evaluate: (_, count, states) => void states.fill(0, 0, 6 * count) };

/** The body at a frame's origin. */
export function centerOf({ definitions }: FrameContext, frame: number): number {
  const { center } = definitions.definition(frame);
  if (center !== undefined) return center;
  throw definitions.keywords(frame).fault("CENTER", "names no known body, so it has no light time");
}

/**
 * SPICE's rule for a frame that turns: it is seen as it stood when the light left its centre, and
 * turns at the pace of that retarded time.
 */
function inTurningFrame(context: FrameContext, sight: Sight): StateSource {
  const { target, frame, rule } = sight;
  const center = centerOf(context, frame);
  // A dynamic frame is often made to hold a body almost still, which lays bare its state's last bits.
  const { frameClass } = context.definitions.definition(frame);
  const isBitExact = sight.isBitExact || frameClass === 5;
  const inertial = seenFrom(context, { ...sight, frame: J2000, isBitExact });
  const toCenter = { ...sight, target: center, frame: J2000, rule: { ...rule, stellar: false } };
  const centerSource = center === target ? undefined : seenFrom(context, toCenter);
  const rotator = context.rotator(J2000, frame);
  const time = new Float64Array(1);
  return {
    evaluate(times, count, states) {
      const spare = spareStates.take();
      inertial.evaluate(times, count, states);
      centerSource?.evaluate(times, count, spare);
      const centers = centerSource ? spare : states;
      for (let i = 0; i < count; i++) {
        let squared = 0;
        let receding = 0;
        for (let at = 6 * i; at < 6 * i + 3; at++) {
          squared += centers[at]! * centers[at]!;
          receding += centers[at]! * centers[at + 3]!;
        }
        const distance = Math.sqrt(squared);
        const lag = distance > 0 ? receding / (distance * LIGHT_KM_S) : 0;
        time[0] = times[i]! + (rule.direction * distance) / LIGHT_KM_S;
        transformState(rotator.at(time, 0, true), 1 + rule.direction * lag, states, 6 * i);
      }
      spareStates.giveBack(spare);
    },
  };
}

/** The states of one body as seen from another, in any frame, for at most a block of times. */
export function seenFrom(context: FrameContext, sight: Sight): StateSource {
  const { target, observer, frame, rule, isBitExact } = sight;
  if (rule.passes === 0) return context.route(target, observer, frame, isBitExact);
  if (target === observer) return noStates;
  if (!context.isInertial(frame)) return inTurningFrame(context, sight);
  const fromBarycenter = (body: number): StateSource =>
    context.route(body, BARYCENTER, frame, isBitExact);
  return apparent(fromBarycenter(target), fromBarycenter(observer), rule);
}
