import { InputError, isRecord, quote } from "@aeon/core";

/** An observation id: 11 digits of text, the spacecraft's packed number, or its two parts. */
export type ObsIdInput =
  | string
  | number
  | {
      /** Swift's number for the target. */
      targetId: number;
      /** The number of the observation among those of its target. */
      segment: number;
    };

/** An observation id in each of its forms. */
export interface ObsId {
  /** As the archives write it: 8 digits of target and 3 of segment. */
  obsId: string;
  /** Swift's number for the target. */
  targetId: number;
  /** The number of the observation among those of its target. */
  segment: number;
  /** The spacecraft's unsigned form, target + segment × 2²⁴. Null if it has no room in 32 bits. */
  packed: number | null;
}

/** Multiplied, never shifted: `<<` turns negative from segment 128. */
const SEGMENT_UNIT = 2 ** 24;
const SEGMENTS = 256;

const isCount = (value: unknown, limit: number): value is number =>
  typeof value === "number" && Number.isInteger(value) && value >= 0 && value < limit;

function fromParts(targetId: number, segment: number): ObsId {
  const fits = targetId < SEGMENT_UNIT && segment < SEGMENTS;
  return {
    obsId: `${targetId}`.padStart(8, "0") + `${segment}`.padStart(3, "0"),
    targetId,
    segment,
    packed: fits ? targetId + segment * SEGMENT_UNIT : null,
  };
}

/** As {@link parseObsId}, but null for what is no id. */
export function readObsId(input: unknown): ObsId | null {
  if (isCount(input, SEGMENTS * SEGMENT_UNIT)) {
    return fromParts(input % SEGMENT_UNIT, Math.floor(input / SEGMENT_UNIT));
  }
  if (isRecord(input) && isCount(input.targetId, 1e8) && isCount(input.segment, 1e3)) {
    return fromParts(input.targetId, input.segment);
  }
  const digits = typeof input === "string" ? /^(\d{8})(\d{3})$/.exec(input.trim()) : null;
  return digits && fromParts(Number(digits[1]), Number(digits[2]));
}

/**
 * Reads an observation id in any form, and gives all of them.
 * Text needs all 11 digits: an id that has lost its zeros looks like a packed number.
 * @throws InputError
 * @example
 * ```ts
 * import { parseObsId } from "@aeon/swift";
 *
 * const { targetId, segment } = parseObsId("00035000007");
 * console.log(targetId, segment); // 35000 7
 * ```
 */
export function parseObsId(input: ObsIdInput): ObsId {
  const id = readObsId(input);
  if (id) return id;
  const rule =
    typeof input === "number"
      ? "A packed id is a whole number from 0 to 4294967295."
      : "An id has 8 digits of target and 3 of segment, with leading zeros: 00035000007.";
  throw new InputError(`${quote(input)} is not an observation id. ${rule}`);
}
