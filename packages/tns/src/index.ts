/**
 * A client for the Transient Name Server. It loads in browsers too, but they cannot send the header
 * that the server asks for.
 * @module @aeon/tns
 */
export type { TnsOptions } from "./calls.ts";
export type { Transient, TransientMatch, TransientTarget } from "./reply.ts";
export type { TransientQuery } from "./request.ts";
export { type TnsFacility, type TransientOptions, tns } from "./tns.ts";
