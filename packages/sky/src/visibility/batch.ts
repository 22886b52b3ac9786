import { InputError } from "@aeon/core";
import { fixedStar, type Star, toStar } from "../bodies/star.ts";
import { within } from "../limits.ts";
import type { Span } from "../math/spans.ts";
import { type Stretch, starSpans } from "./stretch.ts";

/** Many sidereal targets, as columns of one length. The fields are those of a `SiderealTarget`. */
export interface TargetColumns {
  /** Right ascension, in degrees. */
  raDeg: ArrayLike<number>;
  /** Declination, in degrees. */
  decDeg: ArrayLike<number>;
  /** Proper motion in right ascension times cos(dec), in mas per Julian year. */
  pmRaMasYr?: ArrayLike<number>;
  /** Proper motion in declination, in mas per Julian year. */
  pmDecMasYr?: ArrayLike<number>;
  /** Annual parallax, in milliarcseconds. */
  parallaxMas?: ArrayLike<number>;
  /** Julian year at which each position holds. Default 2000. */
  epochYear?: ArrayLike<number>;
}

/** The windows of many targets. */
export interface WindowColumns {
  /** For each target, how long it is observable in all. */
  totalS: Float64Array;
  /** Target `i` has the windows from `offsets[i]` up to, but not including, `offsets[i + 1]`. */
  offsets: Uint32Array;
  /** For each window, in Unix milliseconds. */
  startMs: Float64Array;
  /** The end of each window, in Unix milliseconds. */
  endMs: Float64Array;
}

function starAt(columns: TargetColumns, index: number): Star {
  return toStar({
    raDeg: columns.raDeg[index] ?? Number.NaN,
    decDeg: columns.decDeg[index] ?? Number.NaN,
    pmRaMasYr: columns.pmRaMasYr?.[index],
    pmDecMasYr: columns.pmDecMasYr?.[index],
    parallaxMas: columns.parallaxMas?.[index],
    epochYear: columns.epochYear?.[index],
  });
}

/** A first call runs mostly before it is compiled, so the loops make few calls and no iterators. */
export function solveBatch(stretches: readonly Stretch[], columns: TargetColumns): WindowColumns {
  const count = columns.raDeg.length;
  for (const [name, column] of Object.entries(columns)) {
    if (column === undefined || column.length === count) continue;
    throw new InputError(`${name} has ${column.length} values, but raDeg has ${count}.`);
  }
  const totalS = new Float64Array(count);
  const offsets = new Uint32Array(count + 1);
  const starts: number[] = [];
  const ends: number[] = [];
  const { raDeg, decDeg, pmRaMasYr, pmDecMasYr, parallaxMas, epochYear } = columns;
  const isFixed = !(pmRaMasYr || pmDecMasYr || parallaxMas || epochYear);
  const limits = stretches.map((stretch) => stretch.declinationsDeg);
  const southDeg = Math.min(...limits.map(([south]) => south));
  const northDeg = Math.max(...limits.map(([, north]) => north));
  let index = 0;
  try {
    for (; index < count; index++) {
      const ra = within("raDeg", raDeg[index] ?? Number.NaN, -360, 360);
      const dec = within("decDeg", decDeg[index] ?? Number.NaN, -90, 90);
      offsets[index + 1] = starts.length;
      if (isFixed && (dec < southDeg || dec > northDeg)) continue;
      const spans = starSpans(stretches, isFixed ? fixedStar(ra, dec) : starAt(columns, index));
      let totalMs = 0;
      for (let each = 0; each < spans.length; each++) {
        const span = spans[each] as Span;
        starts.push(span[0]);
        ends.push(span[1]);
        totalMs += span[1] - span[0];
      }
      totalS[index] = totalMs / 1000;
      offsets[index + 1] = starts.length;
    }
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`At index ${index}, ${error.message}`)
      : error;
  }
  return { totalS, offsets, startMs: new Float64Array(starts), endMs: new Float64Array(ends) };
}
