import type { Site } from "@aeon/core";
import { within } from "../limits.ts";

type Point = readonly [azimuthDeg: number, altitudeDeg: number];

/** A site's horizon mask, ready to be asked at any azimuth. */
export class Skyline {
  readonly lowestDeg: number;
  readonly highestDeg: number;
  /** In order, with the last repeated before north and the first after it. */
  readonly #points: Point[];

  constructor(mask: NonNullable<Site["horizonMask"]>) {
    const descents = mask.filter(([deg], index) => deg < (mask[index - 1]?.[0] ?? deg)).length;
    const ascents = mask.filter(([deg], index) => deg > (mask[index - 1]?.[0] ?? deg)).length;
    // A skyline that was traced leftward lists the far side of each step first.
    const points = (descents > ascents ? mask.toReversed() : mask)
      .map(
        ([azimuthDeg, altitudeDeg]): Point => [
          within("An azimuth of the horizon mask", azimuthDeg, 0, 360),
          within("An altitude of the horizon mask", altitudeDeg, -90, 90),
        ],
      )
      .sort((a, b) => a[0] - b[0]);
    const turned =
      (byDeg: number) =>
      (point: Point): Point => [point[0] + byDeg, point[1]];
    this.#points = [
      ...points.slice(-1).map(turned(-360)),
      ...points,
      ...points.slice(0, 1).map(turned(360)),
    ];
    this.lowestDeg = points.reduce((least, [, deg]) => Math.min(least, deg), 90);
    this.highestDeg = points.reduce((most, [, deg]) => Math.max(most, deg), -90);
  }

  /** Its altitude at an azimuth from 0 up to 360. */
  at(azimuthDeg: number): number {
    const point = (index: number): Point => this.#points[index] as Point;
    let [low, high] = [0, this.#points.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (point(middle)[0] <= azimuthDeg) low = middle;
      else high = middle;
    }
    const [[from, fromDeg], [to, toDeg]] = [point(low), point(high)];
    return fromDeg + ((toDeg - fromDeg) * (azimuthDeg - from)) / (to - from);
  }
}
