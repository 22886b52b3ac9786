/**
 * ESO Phase 2.
 * @module @aeon/eso
 */
export {};
