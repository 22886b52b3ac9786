import type { Facility, StatesCapability, Vector3 } from "@aeon/core";
import type { Kernel, KernelPool } from "@aeon/spice-mk";
import type { Correction } from "./aberration.ts";
import type { EtInterval } from "./errors.ts";
import type { Frame } from "./frames.ts";
import type { Segment } from "./spk/segment.ts";
import type { Epoch } from "./time-scales.ts";

/** Options of {@link spice}. */
export interface SpiceOptions {
  /** In load order. Given a pool, the facility follows its later loads and unloads. */
  kernels?: KernelPool | Iterable<Kernel> | undefined;
}

/** From where, and how, a body is seen. */
export interface Viewpoint {
  /** NAIF id or name. */
  observer: number | string;
  /** Default `J2000`. */
  frame?: Frame | undefined;
  /** Default `NONE`. */
  correction?: Correction | undefined;
}

/** Which body is seen from where. */
export interface Sightline extends Viewpoint {
  /** NAIF id or name. */
  target: number | string;
}

/** A position and a velocity at an ephemeris time. */
export interface EphemerisState {
  /** TDB seconds from J2000. */
  et: number;
  positionKm: Vector3;
  velocityKmS: Vector3;
  /** One way, over the distance of `positionKm`. */
  lightTimeS: number;
}

/** A planet, moon, small body, spacecraft or barycentre, as the loaded kernels know it. */
export interface Body {
  /** NAIF id. */
  readonly id: number;
  readonly name: string | undefined;
  /** Needs a kernel of masses, such as gm_de440.tpc. */
  readonly gmKm3S2: number | undefined;
  /** The two equatorial radii, then the polar. Needs a kernel such as pck00011.tpc. */
  readonly radiiKm: Vector3 | undefined;
  /** When it has an ephemeris. */
  readonly coverage: EtInterval[];
  /** Its state, by default from the solar system barycentre. */
  state(time: Epoch, viewpoint?: Partial<Viewpoint>): EphemerisState;
}

/** Ephemerides from local kernels. It never touches the network. */
export interface SpiceFacility extends Facility {
  /** The loaded kernels and their variables. */
  readonly pool: KernelPool;
  /** The call that every ephemeris service shares. */
  states: StatesCapability;
  /** Every SPK segment, in load order. */
  segments(): Segment[];
  /** @throws NotFoundError */
  body(nameOrId: number | string): Body;
  /** @throws CoverageError, UnsupportedError, DamagedKernelError */
  state(sightline: Sightline, time: Epoch): EphemerisState;
  /**
   * Many states at once, with no object for each: x, y, z in km, then their rates in km/s.
   * @param ets - TDB seconds from J2000, in any order.
   * @param output - Room for six numbers a time. Default: a new array.
   */
  batch(sightline: Sightline, ets: ArrayLike<number>, output?: Float64Array): Float64Array;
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
