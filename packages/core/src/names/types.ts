import type { CallOptions } from "../call-options.ts";
import type { Target } from "../target.ts";

/**
 * What a facility makes of a name from its form alone. Facilities are asked in this order, until
 * one knows the name.
 * - `certain`: no other kind of object has such a name.
 * - `possible`: all of these are asked at once, so that a shared name shows.
 * - `unlikely`: it is worth a call only when the others do not know the name.
 * - `spare`: it repeats what another service knows, so its failure leaves no doubt about a miss.
 * - `never`: it is not asked.
 */
export type NameFit = "certain" | "possible" | "unlikely" | "spare" | "never";

/** What resolving a name takes. */
export interface ResolveOptions extends CallOptions {
  /** Hears of an answer that is coarse, or that is one of several. */
  onWarning?: ((message: string) => void) | undefined;
}

/** What a name stands for, and who said so. */
export interface Resolution {
  target: Target;
  /** The id of the facility that answered. */
  resolvedBy: string;
  /** Reasons to doubt the answer, each a sentence. */
  warnings: string[];
}

/** Keeps answers between runs. `fileNameCache` of `@aeon/core/node` is one. */
export interface NameCache {
  /** Undefined if there is no answer, or it is too old. */
  get(key: string): Promise<Resolution | undefined>;
  set(key: string, resolution: Resolution): Promise<void>;
}
