/**
 * The South African Astronomical Observatory: Mookodi on Lesedi, and its portal's other instruments.
 * @module @aeon/saao
 */
export * from "./facts/instruments.generated.ts";
export * from "./request/mookodi.ts";
export { type SaaoFacility, saao } from "./saao.ts";
