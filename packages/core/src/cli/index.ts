/**
 * For authors of plugins: how a package adds facilities and commands to the `aeon` program.
 * @module @aeon/core/cli
 */
export { noteReplaced } from "../download/note-replaced.ts";
export { type CallGuard, guardCalls, type PlannedCall } from "./call-guard.ts";
export * from "./command.ts";
export type * from "./context.ts";
export type * from "./probe.ts";
export { verdictOptions } from "./verdict-options.ts";
