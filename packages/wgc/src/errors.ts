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
