import { InputError, NotFoundError } from "@aeon/core";

/** A stretch of ephemeris time, in TDB seconds from J2000, with both ends included. */
export interface EtInterval {
  /** Its start, in TDB seconds from J2000. */
  startEt: number;
  /** Its end, in TDB seconds from J2000. */
  endEt: number;
}

/** A kernel is cut short, or its content contradicts itself. */
export class DamagedKernelError extends InputError {
  protected static override readonly tag: string = "DamagedKernelError";

  /** @param reason - What is damaged; or, if fetching the file again would not help, what would. */
  constructor(file: string, reason: string | { fault: string; remedy: string }) {
    super(
      typeof reason === "string"
        ? `${file} is damaged: ${reason}. Fetch it again, in binary mode.`
        : `${file} ${reason.fault}. ${reason.remedy}.`,
    );
  }
}

/** The loaded kernels say nothing about a body at the time asked for. */
export class CoverageError extends NotFoundError {
  protected static override readonly tag: string = "CoverageError";
  /** NAIF id of the body at which the chain of segments ends. */
  readonly body: number;
  /** When that body is covered. */
  readonly coverage: readonly EtInterval[];

  constructor(message: string, body: number, coverage: readonly EtInterval[]) {
    super(message);
    this.body = body;
    this.coverage = coverage;
  }
}
