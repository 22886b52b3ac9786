import type { CallOptions, ProgressOptions } from "./call-options.ts";
import type { Figure } from "./cli/figure.ts";
import type { Destination, DownloadOptions, DownloadReport } from "./download/types.ts";
import type { Issue, Unchecked } from "./issue.ts";
import type { NameFit, ResolveOptions } from "./names/types.ts";
import type { Site } from "./site.ts";
import type { Journal } from "./submit/journal.ts";
import type { Target } from "./target.ts";
import type { TimeInput, TimeWindow } from "./time.ts";

/** A facility's own body, with what it asks for in Aeon's terms. */
export interface Request<Body = unknown> {
  /** As it would be sent. */
  body: Body;
  /** What it observes. */
  targets: Target[];
  /** When it may run. */
  windows: TimeWindow[];
}

/** A stretch of time at one site. */
export interface SiteWindow extends TimeWindow {
  /** The site's code. */
  site: string;
}

/** What a check found out about one of the requests in a body. */
export interface RequestSummary {
  /** Telescope time with overheads, or null where mistakes or missing facts hide it. */
  durationS: number | null;
  /** Whether the duration rests on something that is not known exactly, such as an overhead. */
  estimate: boolean;
  /** When and where it can run: each stretch that is long enough, in order. Absent if not checked. */
  windows?: SiteWindow[];
  /** The longest unbroken stretch in which its targets are observable. Absent if not checked. */
  longestStretchS?: number;
}

/** The verdict on a request, offline or from the service. */
export interface CheckResult {
  /** True when no issue is an error. */
  valid: boolean;
  /** Every error and warning that was found. */
  issues: Issue[];
  /** Rules that were not applied, so the service could still refuse on them. */
  unchecked: Unchecked[];
  /** What the check worked out for each request in the body. */
  requests: RequestSummary[];
}

/** Options of an offline check. */
export interface CheckOptions {
  /** The present, for relative times and rules about the future. Default: the clock. */
  now?: Date | undefined;
  /** The user's time at the facility, in its own fields, as `fetchAccount` gives it. */
  account?: unknown;
  /** Makes every warning an error. Default false. */
  strict?: boolean | undefined;
  /** Lets every unknown key pass, while all other rules still apply. Default false. */
  allowUnknown?: boolean | undefined;
}

/** Options of a submission. */
export interface SubmitOptions extends CheckOptions, ProgressOptions {
  /** False sends the body exactly as given, without the offline check. Default true. */
  check?: boolean;
  /** Without the check, sends the body as `validate` sends it, not as given. Default false. */
  asValidated?: boolean | undefined;
  /**
   * Notes the submission before it is sent. A later call with the same request then finds one
   * whose outcome was never reported, and does not send it again. Default: none.
   */
  journal?: Journal | undefined;
  /**
   * Makes the call safe to repeat: the same key gives the same submission, and with another body
   * it is an `InputError`. Keys do not expire. Without a `journal`, Node keeps them in the `aeon`
   * program's.
   */
  key?: string | undefined;
  /** Sends although an earlier run's outcome cannot be told. Set it only after looking yourself. */
  resend?: boolean | undefined;
  /** Runs only if a new submission is about to be made. It may throw to stop that. */
  confirm?: (() => void | Promise<void>) | undefined;
  /** Runs before the journal's entry closes. Store the id here, and no crash can lose it. */
  report?: ((submission: Submission) => void | Promise<void>) | undefined;
  /** Hears of a pending twin, a wait or a failing journal. Default: `console.warn`, with a journal. */
  onWarning?: ((message: string) => void) | undefined;
}

/** A request that a facility has taken. */
export interface Submission<Detail = unknown> {
  /** The facility's id for it, which `status` and `cancel` take. */
  id: number | string;
  /** In the facility's own words, such as `PENDING`. */
  state: string;
  /** Whether the state is final. */
  done: boolean;
  /** States of the parts, where the facility schedules them apart. */
  parts?: {
    /** The facility's id for the part. */
    id: number | string;
    /** In the facility's own words. */
    state: string;
  }[];
  /** What a person should know beside the state, such as that a cancelled block is only on hold. */
  note?: string;
  /** True where `submit` found it made by an earlier call, and sent nothing. */
  earlier?: boolean;
  /** The facility's whole reply. */
  detail: Detail;
}

/** Asking a facility for observations. */
export interface RequestsCapability<Body = unknown, Detail = unknown> {
  /** Finds every problem that can be known offline, in one pass. Takes any value. */
  check(body: unknown, options?: CheckOptions): CheckResult;
  /**
   * The airmass of a body's targets, bold where the check lets them run; `toSvg` of `@aeon/sky`
   * draws it. Gives nothing where mistakes or unknown sites leave nothing to draw.
   */
  figure?(body: unknown, options?: CheckOptions): Figure | undefined;
  /** Asks the service for the user's time, with which a check leaves less unchecked. */
  fetchAccount?(options?: CallOptions): Promise<unknown>;
  /**
   * Reads the targets and windows of a body.
   * @throws InvalidRequestError if its fields are malformed.
   */
  read(body: Body, options?: CheckOptions): Request<Body>;
  /** Asks the service for its verdict. Submits nothing. */
  validate(body: Body, options?: CheckOptions & ProgressOptions): Promise<CheckResult>;
  /** Set where `validate` must store something at the service: a sentence that says what. */
  readonly validationNotice?: string;
  /**
   * Checks the body, then sends it once and never again.
   * @throws InvalidRequestError, OutcomeUnknownError
   */
  submit(body: Body, options?: SubmitOptions): Promise<Submission<Detail>>;
  /** True where `submit` goes through `submitOnce`. Otherwise the `aeon` program wraps it in that. */
  readonly keepsJournal?: boolean;
  /** Asks where a submission stands. */
  status(id: number | string, options?: CallOptions): Promise<Submission<Detail>>;
  /** Withdraws a submission, and gives its new state. */
  cancel(id: number | string, options?: CallOptions): Promise<Submission<Detail>>;
}

/** Turning a name into a target. */
export interface TargetsCapability {
  /** @throws NotFoundError */
  resolve(name: string, options?: ResolveOptions): Promise<Target>;
  /** Whether a name is worth a call, judged offline. Without this, every name is `possible`. */
  fit?(name: string): NameFit;
}

/** Cartesian x, y and z. */
export type Vector3 = [x: number, y: number, z: number];

/**
 * Which states to compute.
 * @typeParam Frame - The frames on offer. By default, those that every facility knows.
 */
export interface StateQuery<Frame = "J2000" | "ECLIPJ2000" | "B1950"> {
  /** NAIF id or name. */
  target: number | string;
  /** NAIF id or name. */
  observer: number | string;
  /** The instants at which states are wanted. */
  times: readonly TimeInput[];
  /** Default `J2000`. */
  frame?: Frame;
  /** Light time (`LT`, or converged: `CN`) and stellar aberration (`+S`). Default `NONE`. */
  correction?: "NONE" | "LT" | "LT+S" | "CN" | "CN+S";
}

/** Where one body is, and how it moves, as seen from another. */
export interface State {
  /** In UTC. */
  time: Date;
  /** X, Y and Z from the observer, in km. */
  positionKm: Vector3;
  /** Relative to the observer, in km/s. */
  velocityKmS: Vector3;
}

/** Positions and velocities. A facility that knows more frames than the shared three says so. */
export interface StatesCapability<Frame = "J2000" | "ECLIPJ2000" | "B1950"> {
  /** One state for each time, in the caller's order. */
  get(query: StateQuery<Frame>, options?: ProgressOptions): Promise<State[]>;
}

/** Finding and fetching data. */
export interface ArchiveCapability<Query = never, Item = unknown> {
  /** Pages by itself. */
  search(query: Query, options?: CallOptions): AsyncIterable<Item>;
  /**
   * Fetches what the destination lacks; one bad file does not stop the rest.
   * Absent where the archive serves no files.
   */
  download?(
    items: Iterable<Item> | AsyncIterable<Item>,
    destination: Destination,
    options?: DownloadOptions,
  ): Promise<DownloadReport>;
}

/** The verbs that facilities share. */
export interface Capabilities {
  /** Checks, submits and follows observing requests. */
  requests: RequestsCapability;
  /** Turns names into targets. */
  targets: TargetsCapability;
  /** Gives positions and velocities. */
  states: StatesCapability;
  /** Finds and downloads data. */
  archive: ArchiveCapability;
}

/** An observatory or service, with the capabilities it has. Its own calls stand beside them. */
export interface Facility extends Partial<Capabilities> {
  /** Lower-case; also the `<ID>` of its `AEON_<ID>_*` settings. */
  id: string;
  /** Its full name, for people. */
  name: string;
  /** Where its telescopes stand. */
  sites?: readonly Site[];
}
