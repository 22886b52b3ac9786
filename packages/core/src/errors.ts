import { formatIssue, type Issue } from "./issue.ts";

const BRAND = Symbol.for("aeon.error");
const ISSUES_IN_MESSAGE = 20;

/** Details that any error can carry. */
export interface AeonErrorOptions {
  /** Id of the facility or service concerned. */
  service?: string | undefined;
  /** The error that led to this one. */
  cause?: unknown;
}

/** Details of an error that a service's reply caused. */
export interface ReplyErrorOptions extends AeonErrorOptions {
  /** HTTP status. */
  status?: number | undefined;
}

/**
 * The root of every error that Aeon throws.
 * `instanceof` also holds across two loaded copies of this package, such as ESM beside CJS.
 */
export class AeonError extends Error {
  /** Stands for the class across copies, since bundlers rename classes. */
  protected static readonly tag: string = "AeonError";
  /** Id of the facility or service concerned. */
  readonly service: string | undefined;

  constructor(message: string, { service, cause }: AeonErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.name = new.target.tag;
    this.service = service;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** @hidden */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (typeof value !== "object" || value === null || !(BRAND in value)) return false;
    // biome-ignore lint/complexity/noThisInStatic lint/complexity/noUselessThisAlias: `this` is the subclass being asked about
    const asked = this;
    const tag = Object.hasOwn(asked, "tag") && asked.tag;
    for (let link = Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) {
      if (link === asked.prototype || link.constructor.tag === tag) return true;
    }
    return false;
  }
}

/** A value or a file cannot be read. Nothing was sent. */
export class InputError extends AeonError {
  protected static override readonly tag: string = "InputError";
}

/** A setting, such as a token or an API root, is missing or unusable. Nothing was sent. */
export class ConfigurationError extends AeonError {
  protected static override readonly tag: string = "ConfigurationError";
}

/** The facility, or Aeon, does not offer what was asked for. */
export class UnsupportedError extends AeonError {
  protected static override readonly tag: string = "UnsupportedError";
}

/** The call was understood and the answer is no. Repeating it unchanged will not help. */
export class RefusedError extends AeonError {
  protected static override readonly tag: string = "RefusedError";
  /** HTTP status, if a service refused. */
  readonly status: number | undefined;

  constructor(message: string, options: ReplyErrorOptions = {}) {
    super(message, options);
    this.status = options.status;
  }
}

/** What was asked for does not exist. */
export class NotFoundError extends RefusedError {
  protected static override readonly tag: string = "NotFoundError";
}

/** A request breaks rules, as found offline or by the service. */
export class InvalidRequestError extends RefusedError {
  protected static override readonly tag: string = "InvalidRequestError";
  /** Every problem found. */
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[], options: ReplyErrorOptions = {}) {
    const errors = issues.filter((issue) => issue.severity === "error");
    const lines = errors.slice(0, ISSUES_IN_MESSAGE).map(formatIssue);
    if (errors.length > lines.length) lines.push(`and ${errors.length - lines.length} more`);
    super(["The request is not valid:", ...lines].join("\n  "), options);
    this.issues = issues;
  }
}

/** Details of a service's failure. */
export interface ServiceErrorOptions extends ReplyErrorOptions {
  /** Whether the same call may succeed later. Default false. */
  retryable?: boolean;
  /** How long the service asked us to wait, in milliseconds. */
  retryAfterMs?: number | undefined;
}

/** The service failed, or answered with something unusable. */
export class ServiceError extends AeonError {
  protected static override readonly tag: string = "ServiceError";
  /** HTTP status, if a reply came. */
  readonly status: number | undefined;
  /** Whether the same call may succeed later. */
  readonly retryable: boolean;
  /** How long the service asked us to wait, in milliseconds. */
  readonly retryAfterMs: number | undefined;

  constructor(message: string, options: ServiceErrorOptions = {}) {
    super(message, options);
    this.status = options.status;
    this.retryable = options.retryable ?? false;
    this.retryAfterMs = options.retryAfterMs;
  }
}

/** The service wants credentials, or does not accept those given. */
export class AuthenticationError extends ServiceError {
  protected static override readonly tag: string = "AuthenticationError";
}

/** The service is throttling us. */
export class RateLimitError extends ServiceError {
  protected static override readonly tag: string = "RateLimitError";
}

/** The reply did not arrive, whole, in time. */
export class TimeoutError extends ServiceError {
  protected static override readonly tag: string = "TimeoutError";
}

/** The connection could not be made, or broke. */
export class NetworkError extends ServiceError {
  protected static override readonly tag: string = "NetworkError";
}

/** A call that must not be repeated may or may not have taken effect. Look before sending again. */
export class OutcomeUnknownError extends AeonError {
  protected static override readonly tag: string = "OutcomeUnknownError";
}
