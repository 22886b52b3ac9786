import { InputError, ServiceError } from "../errors.ts";

/** Where the parser stands, from 1. It moves on, so copy what you keep. */
export interface Place {
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1. */
  readonly column: number;
}

/** Throws the caller's own kind of error. */
export type Refuse = (problem: string, place: Place) => never;

/**
 * Refuses a user's document with an `InputError` that starts `source:line:column:`.
 * @param source - Names the document, usually by its file.
 */
export const refuseInput =
  (source: string): Refuse =>
  (problem, { line, column }) => {
    throw new InputError(`${source}:${line}:${column}: ${problem}`);
  };

/** Refuses a service's reply with a `ServiceError`. */
export const refuseReply =
  (service: string): Refuse =>
  (problem, { line, column }) => {
    const message = `The reply of ${service} cannot be read. Line ${line}, column ${column}: ${problem}`;
    throw new ServiceError(message, { service });
  };
