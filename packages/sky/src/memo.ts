/** Remembers the latest values that were computed, up to a number of them. */
export class Memo<Key, Value extends object> {
  readonly #values = new Map<Key, Value>();
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  get(key: Key, compute: (key: Key) => Value): Value {
    const values = this.#values;
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= this.#most) values.delete(values.keys().next().value ?? key);
      value = compute(key);
      values.set(key, value);
    }
    return value;
  }
}
