/**
 * Gemini Observatory.
 * @module @aeon/gemini
 */
export {};
