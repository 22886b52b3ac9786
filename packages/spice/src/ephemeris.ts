import { InputError, UnsupportedError } from "@aeon/core";
import type { KernelPool } from "@aeon/spice-mk";
import { BodyNames } from "./bodies.ts";
import { PageCache } from "./daf/words.ts";
import { CoverageError, type EtInterval } from "./errors.ts";
import { FRAME_NAMES, type Frame, frameName, frameOfId, rotationBetween } from "./frames.ts";
import { type Leg, Route } from "./route.ts";
import { isSpk, type OpenSegment, openSegments } from "./spk/segment.ts";
import { formatTdb } from "./time-scales.ts";

const INTERVALS_IN_MESSAGE = 6;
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
  readonly #pool: KernelPool;
  readonly #byTarget = new Map<number, OpenSegment[]>();
  readonly #breaks: Float64Array;
  readonly #routes = new Map<string, Route>();

  constructor(pool: KernelPool) {
    const cache = new PageCache();
    this.#pool = pool;
    this.segments = pool.kernels.filter(isSpk).flatMap((kernel) => openSegments(kernel, cache));
    for (const segment of this.segments) {
      const { target } = segment.summary;
      const known = this.#byTarget.get(target);
      if (known) known.push(segment);
      else this.#byTarget.set(target, [segment]);
    }
    this.names = new BodyNames(pool, (id) => this.#byTarget.has(id));
    const ends = this.segments.flatMap(({ summary }) => [summary.startEt, summary.endEt]);
    this.#breaks = Float64Array.from(new Set(ends)).sort();
  }

  /** When there is a segment for a body. */
  coverage(body: number): EtInterval[] {
    const summaries = (this.#byTarget.get(body) ?? []).map(({ summary }) => summary);
    return mergeIntervals(summaries);
  }

  route(target: number, observer: number, frame: Frame): Route {
    const key = `${target} ${observer} ${frame}`;
    const route =
      this.#routes.get(key) ??
      new Route(this.#breaks, (et) => this.#legs(target, observer, frame, et));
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
  #legs(target: number, observer: number, frame: Frame, et: number): Leg[] {
    const [up, down] = [this.#chain(target, et), this.#chain(observer, et)];
    const shared = down.bodies.find((body) => up.bodies.includes(body));
    if (shared === undefined) {
      const circle = [up, down].find(({ isCircular }) => isCircular)?.bodies.join(", ");
      if (circle) throw new InputError(`The centres of bodies ${circle} lead in a circle.`);
      throw this.#gap(up.bodies, down.bodies, et);
    }
    const legsOf = ({ bodies, segments }: Chain, sign: number): Leg[] =>
      segments.slice(0, bodies.indexOf(shared)).map((segment) => ({
        evaluator: segment.evaluator(),
        rotation: rotationBetween(this.#frameOf(segment), frame),
        sign,
        damaged: segment.damaged,
      }));
    return [...legsOf(up, 1), ...legsOf(down, -1)];
  }

  #frameOf({ summary: { kernel, target, frame: id } }: OpenSegment): Frame {
    const frame = frameOfId(id);
    if (frame) return frame;
    const name = frameName(id, this.#pool);
    throw new UnsupportedError(
      `${kernel} holds ${this.names.label(target)} in the frame ${name}${name === `${id}` ? "" : ` (${id})`}. Aeon converts only ${FRAME_NAMES.join(", ")}.`,
    );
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
    const spans = coverage
      .slice(0, INTERVALS_IN_MESSAGE)
      .map(
        ({ startEt, endEt }) =>
          `${formatTdb(startEt)} to ${formatTdb(endEt)} (ET ${startEt} to ${endEt})`,
      );
    if (coverage.length > spans.length) spans.push(`${coverage.length - spans.length} more spans`);
    const barycenter = (body - 99) / 100;
    const hint = this.#byTarget.has(barycenter) ? ` They do have ${label(barycenter)}.` : "";
    const reason =
      spans.length > 0
        ? `The loaded kernels cover ${label(body)} from ${spans.join(", and ")}.`
        : `The loaded kernels have no ephemeris of ${label(body)}.${hint}`;
    const message = `No state of ${label(up[0])} from ${label(down[0])} at ${formatTdb(et)} (ET ${et}). ${reason}`;
    return new CoverageError(message, body, coverage);
  }
}

/** Sorts intervals, and joins those that touch. */
export function mergeIntervals(intervals: readonly EtInterval[]): EtInterval[] {
  const merged: EtInterval[] = [];
  for (const { startEt, endEt } of intervals.toSorted((a, b) => a.startEt - b.startEt)) {
    const last = merged.at(-1);
    if (last && startEt <= last.endEt) last.endEt = Math.max(last.endEt, endEt);
    else merged.push({ startEt, endEt });
  }
  return merged;
}
