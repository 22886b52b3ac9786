import { InputError } from "../errors.ts";
import type { Magnitude, Target } from "../target.ts";
import type { TimeInput } from "../time.ts";

/** What a user asks of `aeon init`, beyond the instrument. */
export interface Wishes {
  target?: Target | undefined;
  /** In the facility's own names. */
  filters?: readonly string[] | undefined;
  /** One for all filters, or one for each. */
  exposureTimesS?: readonly number[] | undefined;
  exposureCount?: number | undefined;
  /** As the user wrote it, so that `+7d` stays an offset in the request. */
  window?:
    | {
        /** When the window opens. */
        start?: TimeInput | undefined;
        /** When the window closes. */
        end?: TimeInput | undefined;
      }
    | undefined;
  /** Several windows, such as a planet's transits, of which one is to be used. They replace `window`. */
  windows?:
    | readonly {
        /** When the window opens. */
        start: TimeInput;
        /** When the window closes. */
        end: TimeInput;
      }[]
    | undefined;
  /** The proposal, programme or run that is to be charged. */
  proposal?: string | undefined;
  /** The highest airmass at which to observe. */
  maxAirmass?: number | undefined;
  /** The signal to noise to reach. It sets the exposure times of a target whose magnitude is known. */
  snr?: number | undefined;
  /** For `snr`, in place of the target's own. One with an empty `band` holds in every filter. */
  magnitudes?: readonly Magnitude[] | undefined;
  /** For `snr`: how bright the sky is taken to be. Default `half`. */
  moon?: "new" | "half" | "full" | undefined;
}

/**
 * Pairs filters with their exposure times. One of either serves all of the other.
 * @throws InputError if there are several of both, but not as many.
 */
export function wishedExposures({
  filters = [],
  exposureTimesS = [],
}: Wishes): { filter: string | undefined; exposureTimeS: number | undefined }[] {
  const [fewer, more] = [Math.min, Math.max].map((pick) =>
    pick(filters.length, exposureTimesS.length),
  ) as [number, number];
  if (fewer > 1 && fewer !== more) {
    throw new InputError(
      `There are ${filters.length} filters, but ${exposureTimesS.length} exposure times. Give one time for all, or one for each.`,
    );
  }
  return Array.from({ length: Math.max(more, 1) }, (_, index) => ({
    filter: filters[index] ?? filters[0],
    exposureTimeS: exposureTimesS[index] ?? exposureTimesS[0],
  }));
}
