// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { type BlockLink, type Link, NO_PARENT } from "./link.ts";
import { compose, invert, newTransform, transpose } from "./matrix.ts";

/** Frames that one frame may rest on, directly or not. */
export const LONGEST_FRAME_CHAIN = 100;

/** A frame with all the fixed offsets above it worked out, up to J2000 or a frame that turns. */
export interface Mount {
  frame: number;
  /** The id of the frame at which the fixed offsets end. */
  anchor: number;
  /** From the frame to the anchor, unless they are the same. */
  offset: Float64Array | undefined;
  /** The anchor's. J2000 has none. */
  link: Link | undefined;
}

/** Where a rotator finds its frames. */
export interface Mounts {
  mount(frame: number): Mount;
  /** The error for a chain of frames that does not end. */
  endless(chain: number[]): Error;
}

/** The way from a frame up through the anchors that it rests on at one time. */
class Climb {
  /** How many links have been followed. */
  height = 0;
  readonly mounts: Mount[];
  /** From the frame to the anchor of each mount. */
  readonly transforms: Float64Array[];
  readonly #source: Mounts;
  readonly #step = newTransform();

  constructor(source: Mounts, frame: number) {
    const start = source.mount(frame);
    this.#source = source;
    this.mounts = [start];
    this.transforms = [start.offset ?? newTransform()];
  }

  /** Follows one more link. Gives false at J2000 and in a gap. */
  rise(times: Float64Array, index: number, withRate: boolean): boolean {
    const { height, mounts, transforms } = this;
    const { link, offset } = mounts[height]!;
    if (!link) return false;
    const next = transforms[height + 1] ?? this.#grow();
    const isPlain = height === 0 && !offset;
    const parent = link.at(times, index, withRate, isPlain ? next : this.#step);
    if (parent === NO_PARENT) return false;
    if (!isPlain) compose(this.#step, transforms[height]!, withRate, next);
    if (mounts[height + 1]?.frame !== parent) mounts[height + 1] = this.#source.mount(parent);
    const above = mounts[height + 1]!.offset;
    if (above) compose(above, next, withRate, next);
    this.height++;
    return true;
  }

  #grow(): Float64Array {
    if (this.height >= LONGEST_FRAME_CHAIN) {
      throw this.#source.endless(this.mounts.map(({ anchor }) => anchor));
    }
    const transform = newTransform();
    this.transforms.push(transform);
    return transform;
  }
}

/** The link of a frame, if it takes blocks of times and leads straight to the other frame. */
function blockLink({ link, offset }: Mount, other: Mount): BlockLink | undefined {
  const candidate = link && "rotations" in link && !offset ? (link as BlockLink) : undefined;
  return candidate?.parent === other.frame ? candidate : undefined;
}

/** The transforms from one frame to another, by way of the nearest frame on which both rest. */
export class Rotator {
  /** The transform, if it is the same at all times. */
  readonly fixed: Float64Array | undefined;
  readonly #up: Climb;
  readonly #down: Climb;
  /** From the first anchor of the second frame to that frame, unless they are the same. */
  readonly #descent: Float64Array | undefined;
  readonly #product = newTransform();

  constructor(source: Mounts, from: number, to: number) {
    this.#up = new Climb(source, from);
    this.#down = new Climb(source, to);
    this.#descent = this.#down.mounts[0]!.offset?.slice();
    if (this.#descent) invert(this.#descent, false);
    if (from === to) this.fixed = newTransform();
    else if (this.#up.mounts[0]!.anchor === this.#down.mounts[0]!.anchor) {
      this.fixed = this.#join(0, true);
    }
  }

  /** The transform at `times[index]`. It must not be changed, and is good until the next call. */
  at(times: Float64Array, index: number, withRate: boolean): Float64Array {
    if (this.fixed) return this.fixed;
    const up = this.#up;
    const down = this.#down;
    const goal = down.mounts[0]!.anchor;
    up.height = down.height = 0;
    while (up.rise(times, index, withRate)) {
      if (up.mounts[up.height]!.anchor === goal) return this.#join(up.height, withRate);
    }
    while (down.rise(times, index, withRate)) {
      const { anchor } = down.mounts[down.height]!;
      for (let k = up.height; k >= 0; k--) {
        if (up.mounts[k]!.anchor === anchor) return this.#join(k, withRate);
      }
    }
    // Had both reached J2000, they would have met.
    const stuck = up.mounts[up.height]!.link ?? down.mounts[down.height]!.link!;
    throw stuck.gap(times[index]!, withRate);
  }

  /** Writes from `output[at]` on the matrices at the first `count` times, at most a block of them. */
  rotations(times: Float64Array, count: number, output: Float64Array, at: number): void {
    const from = this.#up.mounts[0]!;
    const to = this.#down.mounts[0]!;
    const direct = this.fixed ? undefined : (blockLink(from, to) ?? blockLink(to, from));
    if (direct) {
      direct.rotations(times, count, output, at);
      if (direct !== from.link) transpose(output, at, count);
      return;
    }
    for (let i = 0; i < count; i++, at += 9) {
      const transform = this.at(times, i, false);
      for (let k = 0; k < 9; k++) output[at + k] = transform[k]!;
    }
  }

  /** Goes up to a height on the first frame's side, and from there all the way down the other. */
  #join(height: number, withRate: boolean): Float64Array {
    const ascent = this.#up.transforms[height]!;
    const down = this.#down;
    const descent = down.height === 0 ? this.#descent : down.transforms[down.height]!;
    if (!descent) return ascent;
    if (down.height > 0) invert(descent, withRate);
    if (height === 0 && !this.#up.mounts[0]!.offset) return descent;
    compose(descent, ascent, withRate, this.#product);
    return this.#product;
  }
}
