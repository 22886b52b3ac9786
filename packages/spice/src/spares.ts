/**
 * Working memory for code that may be entered again before it ends, as when a state needs a frame
 * that is defined by other states. What an exception keeps from coming back is simply made anew.
 */
export class Spares<Item> {
  readonly #free: Item[] = [];
  readonly #create: () => Item;

  constructor(create: () => Item) {
    this.#create = create;
  }

  take(): Item {
    return this.#free.pop() ?? this.#create();
  }

  giveBack(item: Item): void {
    this.#free.push(item);
  }
}
