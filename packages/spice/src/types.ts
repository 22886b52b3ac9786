import type { Facility, StateQuery, StatesCapability, Vector3 } from "@aeon/core";
import type { Kernel, KernelPool } from "@aeon/spice-mk";
import type { Correction } from "./aberration.ts";
import type { EtInterval } from "./errors.ts";
import type { FrameSummary } from "./frames/listing.ts";
import type { Clock } from "./sclk/clock.ts";
import type { Segment } from "./spk/segment.ts";
import type { Epoch } from "./time-scales.ts";

/** The inertial frames that every ephemeris service shares. */
export type Frame = NonNullable<StateQuery["frame"]>;

/** The name or the NAIF id of any frame that is built in, or that a loaded kernel defines. */
export type AnyFrame = Frame | (string & Record<never, never>) | number;

/** A matrix, row by row. */
export type Matrix3 = [Vector3, Vector3, Vector3];

/** Options of {@link spice}. */
export interface SpiceOptions {
  /** In load order. Given a pool, the facility follows its later loads and unloads. */
  kernels?: KernelPool | Iterable<Kernel> | undefined;
}

/** From where, and how, a body is seen. The calls of the facility take a `Viewpoint<AnyFrame>`. */
export interface Viewpoint<Frames extends AnyFrame = Frame> {
  /** NAIF id or name. */
  observer: number | string;
  /** Default `J2000`. */
  frame?: Frames | undefined;
  /** Default `NONE`. */
  correction?: Correction | undefined;
}

/** Which body is seen from where. The calls of the facility take a `Sightline<AnyFrame>`. */
export interface Sightline<Frames extends AnyFrame = Frame> extends Viewpoint<Frames> {
  /** NAIF id or name. */
  target: number | string;
}

/** A position and a velocity at an ephemeris time. */
export interface EphemerisState {
  /** TDB seconds from J2000. */
  et: number;
  /** X, Y and Z from the observer, in km. */
  positionKm: Vector3;
  /** Relative to the observer, in km/s. */
  velocityKmS: Vector3;
  /** One way, over the distance of `positionKm`. */
  lightTimeS: number;
}

/** A planet, moon, small body, spacecraft or barycentre, as the loaded kernels know it. */
export interface Body {
  /** NAIF id. */
  readonly id: number;
  /** Its name, if one is known. */
  readonly name: string | undefined;
  /** Needs a kernel of masses, such as gm_de440.tpc. */
  readonly gmKm3S2: number | undefined;
  /** The two equatorial radii, then the polar. Needs a kernel such as pck00011.tpc. */
  readonly radiiKm: Vector3 | undefined;
  /** The name of the frame that turns with it: the one that a kernel gives it, or its IAU frame. */
  readonly frame?: string | undefined;
  /** When it has an ephemeris. */
  readonly coverage: EtInterval[];
  /** Its state, by default from the solar system barycentre. */
  state(time: Epoch, viewpoint?: Partial<Viewpoint<AnyFrame>>): EphemerisState;
}

/** The calls about reference frames. */
export interface FrameCalls {
  /**
   * The matrix that takes a vector's components from one frame to another, like SPICE's `pxform`.
   * @throws CoverageError if a kernel or a time is missing, UnsupportedError if a frame is unknown.
   * @example
   * ```ts
   * import { openSpice } from "@aeon/spice/node";
   *
   * const ephemeris = await openSpice(["./pck00011.tpc"]);
   * const matrix = ephemeris.rotation("J2000", "IAU_MARS", "2026-03-22T14:26:08");
   * ```
   */
  rotation(from: AnyFrame, to: AnyFrame, time: Epoch): Matrix3;
  /** The 6×6 matrix that does the same for a position with its velocity, like `sxform`. */
  stateTransformation(from: AnyFrame, to: AnyFrame, time: Epoch): number[][];
  /**
   * Many rotations at once, each as nine numbers, row by row.
   * @param ets - TDB seconds from J2000, in any order.
   * @param output - Room for nine numbers a time. Default: a new array.
   */
  rotations(
    from: AnyFrame,
    to: AnyFrame,
    ets: ArrayLike<number>,
    output?: Float64Array,
  ): Float64Array;
  /** Many state transformations at once, each as 36 numbers, row by row. */
  stateTransformations(
    from: AnyFrame,
    to: AnyFrame,
    ets: ArrayLike<number>,
    output?: Float64Array,
  ): Float64Array;
  /** @throws UnsupportedError if the frame is unknown. */
  frame(nameOrId: AnyFrame): FrameSummary;
  /** The built-in frames, then those that the loaded kernels define. */
  frames(): FrameSummary[];
}

/** Ephemerides from local kernels. It never touches the network. */
export interface SpiceFacility extends Facility, FrameCalls {
  /** The loaded kernels and their variables. */
  readonly pool: KernelPool;
  /** The call that every ephemeris service shares. */
  states: StatesCapability<AnyFrame>;
  /** Every SPK segment, in load order. */
  segments(): Segment[];
  /** @throws NotFoundError */
  body(nameOrId: number | string): Body;
  /**
   * A spacecraft's clock, from its clock kernel.
   * @throws NotFoundError
   */
  clock(nameOrId: number | string): Clock;
  /** The NAIF ids of the clocks that the loaded kernels define. */
  clocks(): number[];
  /**
   * When the loaded CKs orient a frame, without the gaps inside their segments.
   * @throws NotFoundError if its CK or its clock is missing, InputError if it is of another kind.
   */
  attitudeCoverage(frame: AnyFrame): EtInterval[];
  /** @throws CoverageError, UnsupportedError, DamagedKernelError */
  state(sightline: Sightline<AnyFrame>, time: Epoch): EphemerisState;
  /**
   * Many states at once, with no object for each: x, y, z in km, then their rates in km/s.
   * @param ets - TDB seconds from J2000, in any order.
   * @param output - Room for six numbers a time. Default: a new array.
   */
  batch(
    sightline: Sightline<AnyFrame>,
    ets: ArrayLike<number>,
    output?: Float64Array,
  ): Float64Array;
  /** The escape hatch: the state that one of `segments()` holds, in its own frame, whatever that is. */
  raw(segment: Segment, et: number): EphemerisState;
  /**
   * TDB seconds from J2000. Text keeps all its decimals, and may name a leap second.
   * @param now - What `now` and offsets count from. Default: the clock.
   */
  toEt(time: Epoch, now?: Date): number;
  /** ISO 8601 text in UTC, with 3 decimals unless told otherwise. */
  toUtc(et: number, decimals?: number): string;
}
