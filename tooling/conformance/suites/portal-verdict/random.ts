/** Seeded choices. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** From 0 up to 1: a counter through the finaliser of MurmurHash3. */
  #next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = this.#state;
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  real(min: number, max: number, decimals = 3): number {
    return Number((min + (max - min) * this.#next()).toFixed(decimals)) + 0;
  }

  whole(min: number, max: number): number {
    return min + Math.floor((max - min + 1) * this.#next());
  }

  chance(probability: number): boolean {
    return this.#next() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.whole(0, items.length - 1)] as Item;
  }

  /** Fields to spread into an object, or none. */
  maybe<Fields>(probability: number, fields: Fields): Fields | undefined {
    return this.chance(probability) ? fields : undefined;
  }
}
