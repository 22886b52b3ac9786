import { AeonError, InputError } from "@aeon/core";
import type { KernelPool } from "@aeon/spice-mk";
import type { BodyNames } from "../bodies.ts";
import { attitudeLink } from "../ck/link.ts";
import { type AttitudeSegment, openAttitudes } from "../ck/segment.ts";
import { isBinaryPck, isCk } from "../daf/kind.ts";
import type { PageCache } from "../daf/words.ts";
import { openPckSegments, type PckSegment } from "./binary-pck.ts";
import { bodyFixedLink } from "./body-fixed.ts";
import type { FrameContext } from "./context.ts";
import { FrameDefinitions } from "./definitions.ts";
import { DynamicLink } from "./dynamic/link.ts";
import { inertialLink, offsetLink } from "./fixed.ts";
import { FixedLink, type FrameDefinition, J2000, type Link, missingLink } from "./link.ts";
import { compose } from "./matrix.ts";
import { LONGEST_FRAME_CHAIN, type Mount, type Mounts, Rotator } from "./rotator.ts";
import { switchLink } from "./switch.ts";

/** The frames of a pool as it was at one moment. Each is read when it is first needed. */
export class FrameGraph implements FrameContext, Mounts {
  readonly pool: KernelPool;
  readonly cache: PageCache;
  readonly bodies: BodyNames;
  readonly definitions: FrameDefinitions;
  readonly route: FrameContext["route"];
  readonly #links = new Map<number, Link>();
  readonly #mounts = new Map<number, Mount>();
  #ckSegments: AttitudeSegment[] | undefined;
  #pckSegments: PckSegment[] | undefined;

  constructor({ pool, cache, bodies, route }: Pick<FrameContext, GivenParts>) {
    this.pool = pool;
    this.cache = cache;
    this.bodies = bodies;
    this.route = route;
    this.definitions = new FrameDefinitions(pool, bodies);
  }

  /** A frame with a faulty definition gets a link too: it is an error only to follow that. */
  link(id: number): Link {
    let link = this.#links.get(id);
    try {
      link ??= this.#createLink(this.definitions.definition(id));
    } catch (error) {
      if (!(error instanceof AeonError)) throw error;
      link = { ...missingLink(() => error), isFaulty: true };
    }
    this.#links.set(id, link);
    return link;
  }

  /** Each caller gets its own, since one frame's rotator may be at work while another's is called. */
  rotator(from: number, to: number): Rotator {
    return new Rotator(this, from, to);
  }

  isInertial(id: number): boolean {
    return this.mount(id).anchor === J2000;
  }

  mount(frame: number): Mount {
    const mount = this.#mounts.get(frame) ?? this.#createMount(frame);
    this.#mounts.set(frame, mount);
    return mount;
  }

  endless(chain: number[]): Error {
    const names = chain.map((id) => this.definitions.name(id) ?? id);
    const end = chain.findIndex((id, index) => chain.indexOf(id) < index);
    if (end < 0) {
      const reason = `a chain of more than ${LONGEST_FRAME_CHAIN} others`;
      return new InputError(`The frame ${names[0]} rests on ${reason}.`);
    }
    const circle = names.slice(chain.indexOf(chain[end] ?? 0), end + 1).join(" → ");
    return new InputError(`Frames rest on each other in a circle: ${circle}.`);
  }

  #createLink(frame: FrameDefinition): Link {
    switch (frame.frameClass) {
      case 1:
        return inertialLink(frame, this);
      case 2:
        return bodyFixedLink(frame, this, this.#pckSegmentsOf(frame.classId));
      case 3:
        return attitudeLink(frame, this, this.#ckSegmentsOf(frame.classId));
      case 4:
        return offsetLink(frame, this);
      case 5:
        return new DynamicLink(frame, this);
      case 6:
        return switchLink(frame, this);
      default:
        throw this.definitions.keywords(frame.id).fault("CLASS", "must be from 1 to 6");
    }
  }

  #createMount(frame: number): Mount {
    const chain = [frame];
    const steps: Float64Array[] = [];
    for (let anchor = frame; chain.length <= LONGEST_FRAME_CHAIN; chain.push(anchor)) {
      const link = anchor === J2000 ? undefined : this.link(anchor);
      if (!(link instanceof FixedLink)) return { frame, anchor, offset: productOf(steps), link };
      steps.push(link.transform);
      anchor = link.parent;
    }
    throw this.endless(chain);
  }

  #ckSegmentsOf(classId: number): AttitudeSegment[] {
    this.#ckSegments ??= this.pool.kernels
      .filter(isCk)
      .flatMap((kernel) => openAttitudes(kernel, this.cache));
    return this.#ckSegments.filter(({ structure }) => structure === classId);
  }

  #pckSegmentsOf(classId: number): PckSegment[] {
    this.#pckSegments ??= this.pool.kernels
      .filter(isBinaryPck)
      .flatMap((kernel) => openPckSegments(kernel, this.cache));
    return this.#pckSegments.filter((segment) => segment.classId === classId);
  }
}

/** Starting from the last step makes the built-in inertial frames round as CSPICE's do. */
function productOf(steps: Float64Array[]): Float64Array | undefined {
  let product: Float64Array | undefined;
  for (const step of steps.toReversed()) {
    const next = step.slice();
    if (product) compose(product, step, false, next);
    product = next;
  }
  return product;
}

type GivenParts = "pool" | "cache" | "bodies" | "route";
