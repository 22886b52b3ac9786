import type { KernelPool } from "@aeon/spice-mk";
import type { BodyNames } from "../bodies.ts";
import type { PageCache } from "../daf/words.ts";
import type { Route } from "../route.ts";
import type { FrameDefinitions } from "./definitions.ts";
import type { Link } from "./link.ts";
import type { Rotator } from "./rotator.ts";

/** What the link of a frame may draw on: kernels, other frames, and the motion of bodies. */
export interface FrameContext {
  readonly pool: KernelPool;
  readonly cache: PageCache;
  readonly bodies: BodyNames;
  readonly definitions: FrameDefinitions;
  /** Not to be called while a link is being made, since frames may lead in a circle. */
  link(id: number): Link;
  /** Likewise. */
  rotator(from: number, to: number): Rotator;
  /** Whether a frame is fixed against J2000. Likewise. */
  isInertial(id: number): boolean;
  /** @param isBitExact - Whether to spend time on rounding as CSPICE does, where a segment can. */
  route(target: number, observer: number, frame: number, isBitExact?: boolean): Route;
}
