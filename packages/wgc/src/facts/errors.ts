import { RefusedError, ServiceError } from "@aeon/core";

export const SERVICE = "wgc";

/** The server could not do a calculation, and said why. */
export class CalculationError extends RefusedError {
  protected static override readonly tag: string = "CalculationError";
  /** SPICE's name for the fault, such as `KERNELVARNOTFOUND`, if it came from SPICE. */
  readonly spiceCode: string | undefined;
  readonly calculationId: string | undefined;

  constructor(reason: string, calculationId?: string) {
    super(`WebGeocalc refused: ${reason}`, { service: SERVICE });
    this.spiceCode = /\bSPICE\((\w+)\)/.exec(reason)?.[1];
    this.calculationId = calculationId;
  }
}

/** Results arrived but are no table. The server has let go of them, so they are kept here. */
export class UnreadableResultsError extends ServiceError {
  protected static override readonly tag: string = "UnreadableResultsError";
  /** The whole reply, as it came. */
  readonly body: string;

  constructor(calculationId: string, body: string) {
    super(`The results of calculation ${calculationId} arrived, but not as a table in JSON.`, {
      service: SERVICE,
    });
    this.body = body;
  }
}

/** The server stopped answering about a calculation. It was not cancelled, so it may yet finish. */
export class LostContactError extends ServiceError {
  protected static override readonly tag: string = "LostContactError";
  /** For `status`, `results` and `cancel`. */
  readonly calculationId: string;

  constructor(id: string, cause: Error) {
    const { status, retryable, retryAfterMs } = cause as Partial<ServiceError>;
    super(
      `Calculation ${id} was left on the server, which stopped answering about it. Try \`aeon wgc status ${id}\`, then \`aeon wgc results ${id}\`. ${cause.message}`,
      { service: SERVICE, status, retryable, retryAfterMs, cause },
    );
    this.calculationId = id;
  }
}
