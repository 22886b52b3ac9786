// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction

/** A turn at an even rate about a fixed axis, which is what types 1, 2 and 3 hold between records. */
export class Arc {
  /** A record as stored, for the reader to fill: a quaternion, an angular velocity, and in type 2 a rate. */
  readonly first = new Float64Array(8);
  readonly second = new Float64Array(8);
  /** The ticks at its start and its end, for the reader to fill. */
  readonly ends = Float64Array.of(Number.NaN, Number.NaN);
  /** The attitude at the start, and half a turn about the axis from there. */
  readonly #start = new Float64Array(4);
  readonly #opposite = new Float64Array(4);
  /** For each tick: half the angle, then the change of the angular velocity. */
  readonly #rates = new Float64Array(4);

  /** From `first`, at its own angular velocity, with `first[7]` seconds to the tick. */
  spin(): void {
    const { first } = this;
    const wx = first[4]!;
    const wy = first[5]!;
    const wz = first[6]!;
    const speed = Math.sqrt(wx * wx + wy * wy + wz * wz);
    const scale = speed && 1 / speed;
    turnToParent(first, this.#start);
    const start = this.#start;
    const opposite = this.#opposite;
    opposite[0] = scale * (-wx * start[1]! - wy * start[2]! - wz * start[3]!);
    opposite[1] = scale * (wx * start[0]! + wy * start[3]! - wz * start[2]!);
    opposite[2] = scale * (wy * start[0]! + wz * start[1]! - wx * start[3]!);
    opposite[3] = scale * (wz * start[0]! + wx * start[2]! - wy * start[1]!);
    this.#rates[0] = (speed * first[7]!) / 2;
  }

  /** From `first` to `second`, the short way round. */
  join(): void {
    const { first, second, ends } = this;
    turnToParent(first, this.#start);
    const start = this.#start;
    const opposite = this.#opposite;
    turnToParent(second, opposite);
    let cos = 0;
    for (let k = 0; k < 4; k++) cos += start[k]! * opposite[k]!;
    let sin = 0;
    for (let k = 0; k < 4; k++) {
      opposite[k]! -= cos * start[k]!;
      sin += opposite[k]! ** 2;
    }
    sin = Math.sqrt(sin);
    const scale = sin && (cos < 0 ? -1 : 1) / sin;
    for (let k = 0; k < 4; k++) opposite[k]! *= scale;

    const perTick = ends[1]! > ends[0]! ? 1 / (ends[1]! - ends[0]!) : 0;
    this.#rates[0] = Math.atan2(sin, Math.abs(cos)) * perTick;
    for (let k = 4; k < 7; k++) this.#rates[k - 3] = (second[k]! - first[k]!) * perTick;
  }

  write(ticks: Float64Array, attitude: Float64Array): void {
    const rates = this.#rates;
    const elapsed = ticks[0]! - this.ends[0]!;
    const cos = Math.cos(elapsed * rates[0]!);
    const sin = Math.sin(elapsed * rates[0]!);
    for (let k = 0; k < 4; k++) attitude[k] = cos * this.#start[k]! + sin * this.#opposite[k]!;
    for (let k = 4; k < 7; k++) attitude[k] = this.first[k]! + elapsed * rates[k - 3]!;
  }
}

/** A stored quaternion turns the other way, and need not have length 1. */
function turnToParent(stored: Float64Array, quaternion: Float64Array): void {
  let square = 0;
  for (let k = 0; k < 4; k++) square += stored[k]! ** 2;
  const scale = 1 / Math.sqrt(square);
  for (let k = 0; k < 4; k++) quaternion[k] = (k === 0 ? scale : -scale) * stored[k]!;
}
