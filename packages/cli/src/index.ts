/**
 * The `aeon` program.
 * @module @aeon/cli
 */
export { main } from "./main.ts";
