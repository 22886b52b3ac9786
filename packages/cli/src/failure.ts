import {
  AeonError,
  InvalidRequestError,
  OutcomeUnknownError,
  RefusedError,
  ServiceError,
} from "@aeon/core";
import type { Session } from "./io/session.ts";

const INTERRUPTED = 130;
/** EX_SOFTWARE of sysexits.h: a fault of Aeon's own must not pass for a verdict. */
const INTERNAL_FAULT = 70;

function exitCodeOf(error: AeonError): number {
  if (error instanceof OutcomeUnknownError) return 4;
  if (error instanceof ServiceError) return 3;
  return error instanceof RefusedError ? 1 : 2;
}

/** Tells the user why a command failed, and gives the exit code. */
export async function report(error: unknown, session: Session): Promise<number> {
  if (session.signal.aborted && !(error instanceof OutcomeUnknownError)) return INTERRUPTED;
  if (!(error instanceof AeonError)) {
    session.note(
      `aeon: internal error. Please report it.\n${error instanceof Error ? error.stack : error}`,
    );
    return INTERNAL_FAULT;
  }
  session.note(`aeon: ${error.message}`);
  if (session.format === "json" && !session.hasPrinted) {
    const verdict = error instanceof InvalidRequestError && { valid: false, issues: error.issues };
    await session.print({
      json: { ...verdict, error: { name: error.name, message: error.message } },
    });
  }
  return exitCodeOf(error);
}
