import { type Path, quote } from "@aeon/core";
import { MAX_DEPTH, type Refuse } from "./parsed.ts";

const MAX_VALUES = 2_000_000;
const MAX_CONTAINERS = 400_000;
/** The engine makes a class for each new run of keys. Requests have a few hundred. */
const MAX_KEY_RUNS = 100_000;
/** The engine gives an object with the key "1000" room for a thousand values. */
const MAX_NUMBERED_OBJECTS = 2000;
const NUMBER = /^\d\d+$/;
const NO_KEY = -1;

/** An object or a list that is being read. */
interface Container {
  index: number;
  keys: Set<number> | undefined;
  /** A hash of its keys so far, in their order. */
  run: number;
  isNumbered: boolean;
}

/**
 * Where each value of a document begins, in twelve bytes a value. It holds the document to the
 * limits while it is read, so that a flood is refused before it is built.
 */
export class Outline {
  readonly #offsets: Int32Array;
  readonly #keys: Int32Array;
  /** For each value, the index of the first that is neither it nor inside it. */
  readonly #ends: Int32Array;
  readonly #keyIds = new Map<string, number>();
  readonly #open: Container[] = [];
  readonly #runs = new Set<number>();
  readonly #members = new Map<number, number[]>();
  readonly #format: string;
  readonly #refuse: Refuse;
  #count = 0;
  #containers = 0;
  #numbered = 0;

  constructor(format: "JSON" | "YAML", text: string, refuse: Refuse) {
    const room = Math.min(MAX_VALUES + MAX_CONTAINERS, 2 * text.length + 1);
    this.#offsets = new Int32Array(room);
    this.#keys = new Int32Array(room);
    this.#ends = new Int32Array(room);
    this.#format = format;
    this.#refuse = refuse;
  }

  /** Notes the next value. One in an object begins at its key. */
  add(offset: number, key?: string): void {
    if (this.#count - this.#containers === MAX_VALUES) this.#refuseSize(offset);
    this.#offsets[this.#count] = offset;
    this.#keys[this.#count] = key === undefined ? NO_KEY : this.#claim(key, offset);
    this.#ends[this.#count] = ++this.#count;
  }

  /** The values that follow are inside the last one, until `close`. */
  open(offset: number): void {
    if (++this.#containers > MAX_CONTAINERS) this.#refuseSize(offset);
    const opened = { index: this.#count - 1, keys: undefined, run: 0, isNumbered: false };
    if (this.#open.push(opened) <= MAX_DEPTH) return;
    this.#refuse(offset, `The ${this.#format} is nested more than ${MAX_DEPTH} levels deep.`);
  }

  close(): void {
    const closed = this.#open.pop();
    if (closed) this.#ends[closed.index] = this.#count;
  }

  /** Where the value at a path begins, or else the nearest one around it. */
  readonly offsetOf = (path: Path): number => {
    let index = 0;
    for (const step of path) {
      const members = this.#membersOf(index);
      const id = this.#keyIds.get(`${step}`);
      const next =
        this.#keys[index + 1] === NO_KEY
          ? members[Number(step)]
          : members.find((member) => this.#keys[member] === id);
      if (next === undefined) break;
      index = next;
    }
    return this.#offsets[index] ?? 0;
  };

  #membersOf(index: number): number[] {
    const known = this.#members.get(index);
    if (known) return known;
    const members: number[] = [];
    const end = this.#ends[index] ?? 0;
    for (let at = index + 1; at < end; at = this.#ends[at] ?? end) members.push(at);
    this.#members.set(index, members);
    return members;
  }

  /** With two values for one key, one of them would be lost without a word. */
  #claim(key: string, offset: number): number {
    const id = this.#keyIds.get(key) ?? this.#keyIds.size;
    if (id === this.#keyIds.size) this.#keyIds.set(key, id);
    const owner = this.#open.at(-1);
    if (!owner) return id;
    owner.keys ??= new Set();
    if (owner.keys.has(id)) this.#refuse(offset, `The key ${quote(key)} is given twice.`);
    owner.keys.add(id);
    this.#limitKeys(owner, key, id, offset);
    return id;
  }

  #limitKeys(owner: Container, key: string, id: number, offset: number): void {
    owner.run = (Math.imul(owner.run, 1_000_003) + id + 1) & (2 ** 30 - 1);
    if (this.#runs.add(owner.run).size > MAX_KEY_RUNS) {
      const what = `${MAX_KEY_RUNS} different keys or orders of keys`;
      this.#refuse(offset, `The ${this.#format} has more than ${what}.`);
    }
    if (owner.isNumbered || key >= ":" || !NUMBER.test(key)) return;
    owner.isNumbered = true;
    if (++this.#numbered <= MAX_NUMBERED_OBJECTS) return;
    const what = `${MAX_NUMBERED_OBJECTS} objects with numbers for keys`;
    this.#refuse(offset, `The ${this.#format} has more than ${what}.`);
  }

  #refuseSize(offset: number): never {
    const limits = `${MAX_VALUES} values, or ${MAX_CONTAINERS} objects and lists`;
    return this.#refuse(offset, `The ${this.#format} has more than ${limits}.`);
  }
}
