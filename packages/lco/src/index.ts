/**
 * Las Cumbres Observatory, SOAR and Blanco.
 * @module @aeon/lco
 */
export * from "./instruments.generated.ts";
export { type LcoFacility, type LcoOptions, lco } from "./lco.ts";
