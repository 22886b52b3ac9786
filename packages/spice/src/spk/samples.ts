// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import {
  directorySize,
  type Evaluator,
  type SegmentData,
  trailer,
  wholeNumber,
} from "./evaluator.ts";
import {
  argument,
  evaluateBasis,
  hermite,
  LARGEST_WINDOW,
  lagrange,
  nodes,
  packets,
  prepareNodes,
} from "./interpolation.ts";

/** In the order of the subtypes of types 18 and 19. `twin` fits position and velocity apart. */
const METHODS = ["twin", "lagrange", "hermite"] as const;
type Method = (typeof METHODS)[number];

interface Layout {
  method: Method;
  count: number;
  window: number;
  /** Whether the window keeps its size at the ends by sliding. If not, it is cut short. */
  slides: boolean;
  /** Above 0 where the samples are evenly spaced from `firstEt`, and no epochs are stored. */
  stepS: number;
  firstEt: number;
}

const packetSize = (method: Method): number => (method === "twin" ? 12 : 6);
const result = new Float64Array(9);

/** Interpolates in a window of samples around each time. */
class SampleEvaluator implements Evaluator {
  readonly #data: SegmentData;
  readonly #layout: Layout;
  readonly #epochs: number;

  /** @param tailWords - What should follow the samples. */
  constructor(data: SegmentData, layout: Layout, tailWords: number) {
    const sampleWords = layout.count * packetSize(layout.method);
    if (sampleWords + tailWords !== data.length) throw data.damaged();
    this.#data = data;
    this.#layout = layout;
    this.#epochs = data.start + sampleWords;
  }

  add(times: Float64Array, first: number, end: number, sign: number, states: Float64Array): void {
    const { words, start } = this.#data;
    const { method, count, window, slides, stepS, firstEt } = this.#layout;
    const stride = packetSize(method);

    let current = Number.NaN;
    let size = 0;
    let originEt = 0;
    for (let i = first; i < end; i++) {
      const ideal = this.#windowStart(times, i);
      if (ideal !== current) {
        current = ideal;
        const from = Math.max(0, slides ? Math.min(ideal, count - window) : ideal);
        size = Math.min(count, slides ? from + window : ideal + window) - from;
        words.copy(start + from * stride, size * stride, packets);
        if (stepS === 0) words.copy(this.#epochs + from, size, nodes);
        originEt = stepS === 0 ? nodes[0]! : firstEt + from * stepS;
        for (let j = 0; j < size; j++) {
          nodes[j] = stepS === 0 ? nodes[j]! - originEt : j * stepS;
          if (j > 0 && !(nodes[j]! > nodes[j - 1]!)) throw this.#data.damaged();
        }
        prepareNodes(size);
      }
      argument[0] = times[i]! - originEt;
      evaluateBasis(size);
      if (method === "lagrange") lagrange(size, stride, result);
      else hermite(size, stride, 0, result, 0);
      if (method === "twin") hermite(size, stride, 6, result, 3);
      for (let k = 0; k < 6; k++) states[6 * i + k]! += sign * result[k]!;
    }
  }

  /** An even window straddles the time; an odd one centres on the nearest epoch, or the later. */
  #windowStart(times: Float64Array, index: number): number {
    const { words } = this.#data;
    const { count, window, stepS, firstEt } = this.#layout;
    const et = times[index]!;
    const isOdd = window % 2 === 1;
    let anchor: number;
    if (stepS === 0) {
      anchor = Math.max(0, words.countBelow(this.#epochs, count, times, index) - 1);
      const at = this.#epochs + anchor;
      if (isOdd && anchor < count - 1 && words.at(at + 1) - et <= et - words.at(at)) anchor++;
    } else {
      anchor = Math.min(Math.max((et - firstEt) / stepS + (isOdd ? 0.5 : 0), 0), count - 1) | 0;
    }
    return anchor - ((window - 1) >> 1);
  }
}

/** Types 8 and 12: states at equal steps. */
export function evenSamples(data: SegmentData, method: Method): Evaluator {
  const [firstEt = 0, stepS = 0, windowLessOne, stored] = trailer(data, 4);
  if (!(stepS > 0 && Number.isFinite(firstEt))) throw data.damaged();
  const window = wholeNumber(data, windowLessOne, 0, LARGEST_WINDOW - 1) + 1;
  const count = wholeNumber(data, stored, 1);
  return new SampleEvaluator(data, { method, count, window, slides: true, stepS, firstEt }, 4);
}

/** Types 9 and 13: states at any epochs. */
export function unevenSamples(data: SegmentData, method: Method): Evaluator {
  const [windowLessOne, stored] = trailer(data, 2);
  const window = wholeNumber(data, windowLessOne, 0, LARGEST_WINDOW - 1) + 1;
  const count = wholeNumber(data, stored, 1);
  const layout = { method, count, window, slides: true, stepS: 0, firstEt: 0 };
  return new SampleEvaluator(data, layout, count + directorySize(count - 1) + 2);
}

/** Type 18, and each block of type 19: ESA's packets. */
export function packetSamples(data: SegmentData): Evaluator {
  const [subtype, size, stored] = trailer(data, 3);
  const method = METHODS[wholeNumber(data, subtype, 0, METHODS.length - 1)]!;
  const window = wholeNumber(data, size, 1, LARGEST_WINDOW);
  const count = wholeNumber(data, stored, 1);
  const layout = { method, count, window, slides: false, stepS: 0, firstEt: 0 };
  return new SampleEvaluator(data, layout, count + directorySize(count - 1) + 3);
}
