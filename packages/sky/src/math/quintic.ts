import type { Vector } from "./vector.ts";

/** Where the six samples lie. The curve is meant for 0 to 1, where its error is least. */
export const KNOTS = [-2, -1, 0, 1, 2, 3] as const;

/** The polynomial through six evenly spaced samples. */
export class Quintic {
  readonly #c0: number;
  readonly #c1: number;
  readonly #c2: number;
  readonly #c3: number;
  readonly #c4: number;
  readonly #c5: number;

  constructor(samples: readonly number[]) {
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = samples;
    this.#c0 = c;
    this.#c1 = (3 * a - 30 * b - 20 * c + 60 * d - 15 * e + 2 * f) / 60;
    this.#c2 = (-a + 16 * b - 30 * c + 16 * d - e) / 24;
    this.#c3 = (-a - b + 10 * c - 14 * d + 7 * e - f) / 24;
    this.#c4 = (a - 4 * b + 6 * c - 4 * d + e) / 24;
    this.#c5 = (-a + 5 * b - 10 * c + 10 * d - 5 * e + f) / 120;
  }

  at(u: number): number {
    return (
      this.#c0 + u * (this.#c1 + u * (this.#c2 + u * (this.#c3 + u * (this.#c4 + u * this.#c5))))
    );
  }
}

/** The smooth path through six evenly spaced vectors. */
export class Path {
  readonly #x: Quintic;
  readonly #y: Quintic;
  readonly #z: Quintic;

  constructor(samples: readonly Vector[]) {
    this.#x = new Quintic(samples.map(({ x }) => x));
    this.#y = new Quintic(samples.map(({ y }) => y));
    this.#z = new Quintic(samples.map(({ z }) => z));
  }

  at(u: number): Vector {
    return { x: this.#x.at(u), y: this.#y.at(u), z: this.#z.at(u) };
  }
}
