import { NotFoundError, RefusedError } from "@aeon/core";
import type { TimeScale } from "./table-settings.ts";

export const SERVICE = "horizons";

/** Horizons said no in the text of a reply, usually under HTTP 200. */
export class HorizonsError extends RefusedError {
  protected static override readonly tag: string = "HorizonsError";
  /** All that Horizons said. */
  readonly serverText: string;

  constructor(message: string, serverText: string) {
    super(message, { service: SERVICE });
    this.serverText = serverText;
  }
}

/** Horizons knows no such target or centre. */
export class NoMatchError extends NotFoundError {
  protected static override readonly tag: string = "NoMatchError";
  /** All that Horizons said. */
  readonly serverText: string;

  constructor(message: string, serverText: string) {
    super(message, { service: SERVICE });
    this.serverText = serverText;
  }
}

/** One of the bodies or stations that a name could mean. */
export interface Candidate {
  /** The `COMMAND` or `CENTER` that picks it. JPL reassigns the record numbers of comets. */
  select: string;
  /** Horizons cuts long ones short. */
  name: string;
  /** Its primary designation, if it has one. */
  designation: string | null;
  /** The year of a comet's apparition, or of a solution. */
  epochYear: number | null;
}

/** What was ambiguous, and between what. */
export interface Ambiguity {
  /** Whether the target or the observer was ambiguous. */
  parameter: "COMMAND" | "CENTER";
  /** The bodies that match. */
  candidates: Candidate[];
}

/** A name fits several bodies, stations or apparitions of a comet. */
export class AmbiguousNameError extends HorizonsError implements Ambiguity {
  protected static override readonly tag: string = "AmbiguousNameError";
  readonly parameter: Ambiguity["parameter"];
  readonly candidates: Candidate[];

  constructor(message: string, serverText: string, { parameter, candidates }: Ambiguity) {
    super(message, serverText);
    this.parameter = parameter;
    this.candidates = candidates;
  }
}

/** Where the ephemeris of a body stops. */
export interface EphemerisLimit {
  /** The body, as Horizons names it. */
  body: string;
  /** Whether the ephemeris starts or ends there. */
  edge: "start" | "end";
  /** ISO text with no zone, on `timeScale`. */
  calendar: string;
  /** The scale of `calendar`. */
  timeScale: TimeScale;
}

/** Horizons has no ephemeris of a body at the times asked for. */
export class OutOfRangeError extends HorizonsError {
  protected static override readonly tag: string = "OutOfRangeError";
  readonly limit: EphemerisLimit;

  constructor(message: string, serverText: string, limit: EphemerisLimit) {
    super(message, serverText);
    this.limit = limit;
  }
}
