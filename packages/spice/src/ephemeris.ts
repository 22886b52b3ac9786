import { InputError } from "@aeon/core";
import type { KernelPool } from "@aeon/spice-mk";
import { BodyNames } from "./bodies.ts";
import { describeCoverage, mergeIntervals } from "./coverage.ts";
import { isSpk } from "./daf/kind.ts";
import { PageCache } from "./daf/words.ts";
import { CoverageError, type EtInterval } from "./errors.ts";
import { FrameGraph } from "./frames/graph.ts";
import { type LegsInFrame, Route } from "./route.ts";
import { type OpenSegment, openSegments } from "./spk/segment.ts";
import { formatTdb } from "./time-scales.ts";

const LONGEST_CHAIN = 100;

/** The bodies from one upwards through their centres, and the segments between them. */
interface Chain {
  bodies: number[];
  segments: OpenSegment[];
  isCircular?: true;
}

/** The SPK segments of a pool as it was at one moment, under SPICE's rules of precedence. */
export class Ephemeris {
  readonly names: BodyNames;
  /** In load order. */
  readonly segments: OpenSegment[];
  readonly frames: FrameGraph;
  readonly #byTarget = new Map<number, OpenSegment[]>();
  readonly #breaks: Float64Array;
  readonly #routes = new Map<string, Route>();

  constructor(pool: KernelPool) {
    const cache = new PageCache();
    this.segments = pool.kernels.filter(isSpk).flatMap((kernel) => openSegments(kernel, cache));
    for (const segment of this.segments) {
      const { target } = segment.summary;
      const known = this.#byTarget.get(target);
      if (known) known.push(segment);
      else this.#byTarget.set(target, [segment]);
    }
    this.names = new BodyNames(pool, (id) => this.#byTarget.has(id));
    this.frames = new FrameGraph({ pool, cache, bodies: this.names, route: this.route.bind(this) });
    const ends = this.segments.flatMap(({ summary }) => [summary.startEt, summary.endEt]);
    this.#breaks = Float64Array.from(new Set(ends)).sort();
  }

  /** When there is a segment for a body. */
  coverage(body: number): EtInterval[] {
    const summaries = (this.#byTarget.get(body) ?? []).map(({ summary }) => summary);
    return mergeIntervals(summaries);
  }

  /**
   * The id of a frame in which states are wanted. A segment's own frame needs no definition, as
   * long as nothing has to be turned into it.
   * @throws UnsupportedError
   */
  stateFrame(frame: number | string): number {
    const { definitions } = this.frames;
    const isOwn = ({ summary }: OpenSegment): boolean => `${summary.frame}` === `${frame}`;
    return (
      definitions.find(frame) ?? this.segments.find(isOwn)?.summary.frame ?? definitions.id(frame)
    );
  }

  route(target: number, observer: number, frame: number, isBitExact = false): Route {
    const key = `${target} ${observer} ${frame} ${isBitExact}`;
    const route =
      this.#routes.get(key) ??
      new Route(this.#breaks, (et) => this.#legs(target, observer, frame, isBitExact, et));
    this.#routes.set(key, route);
    return route;
  }

  #chain(body: number, et: number): Chain {
    const chain: Chain = { bodies: [body], segments: [] };
    for (let at = body; at !== 0; ) {
      const segment = this.#byTarget
        .get(at)
        ?.findLast(({ summary }) => summary.startEt <= et && et <= summary.endEt);
      if (!segment) break;
      if (chain.bodies.includes(segment.summary.center)) return { ...chain, isCircular: true };
      if (chain.segments.length === LONGEST_CHAIN) {
        throw new InputError(`Body ${body} has a chain of more than ${LONGEST_CHAIN} centres.`);
      }
      at = segment.summary.center;
      chain.bodies.push(at);
      chain.segments.push(segment);
    }
    return chain;
  }

  /** The segments that lead from the target and from the observer to the nearest shared body. */
  #legs(
    target: number,
    observer: number,
    frame: number,
    isBitExact: boolean,
    et: number,
  ): LegsInFrame[] {
    const [up, down] = [this.#chain(target, et), this.#chain(observer, et)];
    const shared = down.bodies.find((body) => up.bodies.includes(body));
    if (shared === undefined) {
      const circle = [up, down].find(({ isCircular }) => isCircular)?.bodies.join(", ");
      if (circle) throw new InputError(`The centres of bodies ${circle} lead in a circle.`);
      throw this.#gap(up.bodies, down.bodies, et);
    }
    const groups = new Map<number, LegsInFrame>();
    for (const { bodies, segments } of [up, down]) {
      for (const segment of segments.slice(0, bodies.indexOf(shared))) {
        const group = groups.get(segment.summary.frame) ?? this.#newGroup(segment, frame);
        const sign = bodies === up.bodies ? 1 : -1;
        const usual = segment.evaluator();
        const evaluator = (isBitExact && usual.bitExact) || usual;
        group.legs.push({ evaluator, sign, damaged: segment.damaged });
        groups.set(segment.summary.frame, group);
      }
    }
    return [...groups.values()];
  }

  #newGroup({ summary: { kernel, target, frame } }: OpenSegment, wanted: number): LegsInFrame {
    if (frame === wanted) return { legs: [], rotator: undefined };
    const from = this.frames.definitions.id(
      frame,
      `${kernel} holds ${this.names.label(target)} in`,
    );
    return { legs: [], rotator: this.frames.rotator(from, wanted) };
  }

  #gap(up: number[], down: number[], et: number): CoverageError {
    // Of the two bodies at which the chains end, blame one that is covered at other times.
    const ends = [up, down].map((bodies) => bodies.at(-1) ?? 0).filter((body) => body !== 0);
    const isKnown = (body: number): boolean =>
      this.segments.some(({ summary }) => summary.target === body || summary.center === body);
    const body =
      ends.find((end) => !isKnown(end)) ??
      ends.find((end) => this.#byTarget.has(end)) ??
      ends[0] ??
      0;

    const label = (id = 0): string => this.names.label(id);
    const coverage = this.coverage(body);
    const barycenter = (body - 99) / 100;
    const hint = this.#byTarget.has(barycenter) ? ` They do have ${label(barycenter)}.` : "";
    const reason =
      coverage.length > 0
        ? `The loaded kernels cover ${label(body)} from ${describeCoverage(coverage)}.`
        : `The loaded kernels have no ephemeris of ${label(body)}.${hint}`;
    const reversed = this.#byTarget
      .get(body)
      ?.find(({ summary }) => summary.endEt < summary.startEt);
    const note = reversed
      ? ` Its segment in ${reversed.summary.kernel} ends before it starts.`
      : "";
    const message = `No state of ${label(up[0])} from ${label(down[0])} at ${formatTdb(et)} (ET ${et}). ${reason}${note}`;
    return new CoverageError(message, body, coverage);
  }
}
