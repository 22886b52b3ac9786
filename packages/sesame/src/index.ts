/**
 * A client for Sesame, the CDS's resolver of names. Runs in Node and in browsers.
 * @module @aeon/sesame
 */
export type { SesameDatabase } from "./facts.ts";
export type { SesameTarget } from "./reply.ts";
export { type SesameFacility, type SesameOptions, sesame } from "./sesame.ts";
