/** What {@link Link.at} gives when the kernels say nothing about that time. No frame has this id. */
export const NO_PARENT = 0;

/** The id of the frame on which all others rest in the end. */
export const J2000 = 1;

/** Numbers in a transform: a rotation matrix row by row, then its derivative per second. */
export const TRANSFORM_SIZE = 18;

/**
 * How a frame stands to the one that it rests on, its parent. Each class of frame supplies one.
 * Times travel in arrays: a number passed to a function that is not inlined is boxed on the heap.
 */
export interface Link {
  /**
   * Writes to `transform[0…8]` the matrix that takes vectors from this frame to its parent at the
   * ET `times[index]`, and if `withRate`, its derivative to `transform[9…17]`.
   * @returns The parent's id, which may change with time, or {@link NO_PARENT}. That is no error
   * yet, because the two frames that are asked for may meet below this one.
   */
  at(times: Float64Array, index: number, withRate: boolean, transform: Float64Array): number;
  /** Why `at` gave no parent: the frame, and the coverage or the kind of kernel that is missing. */
  gap(et: number, withRate: boolean): Error;
  /** The ids of the frames that it rests on at one time or another. Empty if a kernel is missing. */
  parents(): number[];
  /** Whether a faulty kernel is why it gives no parent. No other frame may then stand in for it. */
  readonly isFaulty?: boolean;
}

/** A link that always leads to the same parent, and is faster when given a block of times. */
export interface BlockLink extends Link {
  readonly parent: number;
  /** Writes from `output[at]` on the matrices to the parent, at the first `count` times. */
  rotations(times: Float64Array, count: number, output: Float64Array, at: number): void;
}

/** A frame as NAIF or a frames kernel declares it. */
export interface FrameDefinition {
  id: number;
  name: string;
  /** 1 inertial, 2 PCK, 3 CK, 4 fixed offset, 5 dynamic, 6 switch. */
  frameClass: number;
  /** The id under which its class knows it: for a CK frame, the instrument of the segments. */
  classId: number;
  /** NAIF id of the body at its origin. Undefined if no kernel gives the id of that body. */
  center: number | undefined;
}

/** The link of a frame that never turns against its parent. */
export class FixedLink implements Link {
  readonly parent: number;
  readonly transform: Float64Array;

  constructor(parent: number, transform: Float64Array) {
    this.parent = parent;
    this.transform = transform;
  }

  at(_times: Float64Array, _index: number, _withRate: boolean, transform: Float64Array): number {
    transform.set(this.transform);
    return this.parent;
  }

  gap = neverMissing;

  parents(): number[] {
    return [this.parent];
  }
}

/** The `gap` of a link that always gives a parent. */
export function neverMissing(): Error {
  return new Error("A frame that always has a parent was asked why it has none.");
}

/** The link of a frame that the loaded kernels do not define, or not in full. */
export const missingLink = (gap: Link["gap"]): Link => ({
  at: () => NO_PARENT,
  gap,
  parents: () => [],
});
