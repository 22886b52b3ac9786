/**
 * For authors of plugins: how a package adds facilities and commands to the `aeon` program.
 * @module @aeon/core/cli
 */
export * from "./command.ts";
export type * from "./context.ts";
