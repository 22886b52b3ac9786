import { InputError } from "@aeon/core";
import type { Position } from "./locate.ts";
import { PositionReader } from "./position.ts";
import { type Sample, shareOf } from "./sample.ts";

// Names that spell out a position show the frame of the coordinates beside them.

const FEWEST_OLD_NAMES = 3;
const MOST_CELLS_TRIED = 4;
const GALACTIC_NAME = /(?<![A-Z])G ?(\d{1,3}\.\d+)([+-]\d\d?\.\d+)/;
/** `B0531+21` and `1328+307`. Names of J2000 have a J, and most have minutes of declination. */
const OLD_NAME = /(?:^| )(?:B(?=\d{4}[+-])|(?=\d{4}[+-]\d{3}$))(\d\d)(\d\d)/;

type Test = (first: number, second: number, angles: [number, number]) => boolean;

/** For each row that has a position and such a name, whether the two agree. */
function agreements(position: Position, sample: Sample, name: RegExp, test: Test): boolean[] {
  return sample.flatMap((cells) => {
    const cell = cells.slice(0, MOST_CELLS_TRIED).find((text) => name.test(text));
    const [, first, second] = name.exec(cell ?? "") ?? [];
    if (first === undefined) return [];
    try {
      const angles = new PositionReader(position, undefined).read(cells);
      return test(Number(first), Number(second), angles);
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

const mostly = (votes: boolean[]): boolean => shareOf(votes, Boolean) > 0.8;

/** Why a list that declares no frame may not be in the ICRS. */
export function judgeByNames(
  position: Position,
  sample: Sample,
): { doubt?: string; warning?: string } {
  const isSame: Test = (l, b, [lon, lat]) => Math.hypot(lon - l, lat - b) < 0.2;
  if (mostly(agreements(position, sample, GALACTIC_NAME, isSame))) {
    return {
      doubt:
        "The coordinates are those in the galactic names. Give --frame galactic, or --frame ICRS if they are not galactic.",
    };
  }
  // In fifty years, precession adds two or three minutes to most right ascensions.
  const isUnmoved: Test = (hours, minutes, [raDeg]) =>
    Math.floor(4 * raDeg) === 60 * hours + minutes;
  const votes = agreements(position, sample, OLD_NAME, isUnmoved);
  if (votes.length < FEWEST_OLD_NAMES || !mostly(votes)) return {};
  return {
    warning:
      "The positions match names of 1950, but were read as ICRS. Give --frame B1950 if they are of 1950, or --frame ICRS if not.",
  };
}
