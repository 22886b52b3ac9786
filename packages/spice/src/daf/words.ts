// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import type { ByteSource } from "@aeon/spice-mk";

const PAGE_BITS = 10;
export const PAGE_WORDS = 1 << PAGE_BITS;
/** Of an address, the place within its page. */
export const PAGE_MASK = PAGE_WORDS - 1;
/** 24 MiB. */
const MOST_PAGES = 3072;

type PageTable = (Float64Array | undefined)[];

/** Memory for the pages of several files. When it is full, the oldest page is given to the next. */
export class PageCache {
  readonly #owners: { table: PageTable; index: number; page: Float64Array }[] = [];
  #next = 0;

  claim(table: PageTable, index: number): Float64Array {
    const oldest = this.#owners[this.#next];
    if (oldest) oldest.table[oldest.index] = undefined;
    const page = oldest?.page ?? new Float64Array(PAGE_WORDS);
    this.#owners[this.#next] = { table, index, page };
    this.#next = (this.#next + 1) % MOST_PAGES;
    return page;
  }
}

const HOST_IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** A file as an array of doubles, addressed from 0 and read a page at a time. */
export class Words {
  readonly #source: ByteSource;
  readonly #littleEndian: boolean;
  readonly #cache: PageCache;
  readonly #pages: PageTable;

  constructor(source: ByteSource, littleEndian: boolean, cache: PageCache) {
    this.#source = source;
    this.#littleEndian = littleEndian;
    this.#cache = cache;
    this.#pages = new Array(Math.ceil(source.sizeBytes / (8 * PAGE_WORDS)));
  }

  /** The page that holds an address. It is good until the next read. */
  page(address: number): Float64Array {
    return this.#pages[address >> PAGE_BITS] ?? this.#load(address >> PAGE_BITS);
  }

  at(address: number): number {
    return this.page(address)[address & PAGE_MASK]!;
  }

  copy(address: number, count: number, target: Float64Array): void {
    for (let done = 0; done < count; ) {
      const page = this.page(address + done);
      let from = (address + done) & PAGE_MASK;
      const end = Math.min(count, done + PAGE_WORDS - from);
      while (done < end) target[done++] = page[from++]!;
    }
  }

  /** How many of `count` ascending words lie below `values[index]`. */
  countBelow(address: number, count: number, values: Float64Array, index: number): number {
    const value = values[index]!;
    let low = 0;
    for (let high = count; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.page(address + middle)[(address + middle) & PAGE_MASK]! < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** How many of `count` ascending words lie at or below `values[index]`. */
  countUpTo(address: number, count: number, values: Float64Array, index: number): number {
    let below = this.countBelow(address, count, values, index);
    while (below < count && this.at(address + below) === values[index]) below++;
    return below;
  }

  #load(index: number): Float64Array {
    const page = this.#cache.claim(this.#pages, index);
    const offset = index * page.byteLength;
    const length = Math.min(page.byteLength, this.#source.sizeBytes - offset);
    this.#source.read(new Uint8Array(page.buffer, 0, length), offset);
    if (this.#littleEndian !== HOST_IS_LITTLE_ENDIAN) {
      const view = new DataView(page.buffer);
      for (let k = 0; k < PAGE_WORDS; k++) page[k] = view.getFloat64(8 * k, this.#littleEndian);
    }
    this.#pages[index] = page;
    return page;
  }
}
