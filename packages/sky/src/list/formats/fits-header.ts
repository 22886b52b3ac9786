import { InputError } from "@aeon/core";
import { type ByteQueue, cutShort } from "../source/bytes.ts";

export const BLOCK = 2880;
const CARD = 80;
const MOST_BLOCKS = 1000;
const LATIN = new TextDecoder("latin1");

/** The keywords of one part of a FITS file. */
export class Header {
  readonly comments: string[] = [];
  readonly #values = new Map<string, string>();

  /**
   * The next header, or undefined at the end of the file.
   * @throws InputError
   */
  static async read(bytes: ByteQueue): Promise<Header | undefined> {
    const header = new Header();
    for (let count = 0; count < MOST_BLOCKS; count++) {
      const block = LATIN.decode(await bytes.take(BLOCK));
      if (count === 0 && !/^(?:SIMPLE {2}|XTENSION)=/.test(block)) return undefined;
      if (block.length < BLOCK) throw cutShort("A header of the FITS file");
      for (let at = 0; at < BLOCK; at += CARD) {
        const card = block.slice(at, at + CARD);
        if (card.startsWith("END     ")) return header;
        header.#add(card);
      }
    }
    throw new InputError(`A header of the FITS file has no END within ${MOST_BLOCKS} blocks.`);
  }

  #add(card: string): void {
    if (card.startsWith("COMMENT ")) this.comments.push(card.slice(8).trimEnd());
    const [, quoted, bare] = /^.{8}= *(?:'((?:[^']|'')*)'|([^/]*))/.exec(card) ?? [];
    const value = quoted?.replaceAll("''", "'") ?? bare;
    if (value !== undefined) this.#values.set(card.slice(0, 8).trim(), value.trim());
  }

  text(key: string): string | undefined {
    return this.#values.get(key) || undefined;
  }

  /** Fortran writes `1.0D-3`. */
  number(key: string, otherwise: number): number {
    return Number(this.text(key)?.replace(/d/i, "e") ?? otherwise);
  }

  /** @throws InputError unless it is a whole number from 0 to `most`. */
  count(key: string, otherwise = 0, most = Number.MAX_SAFE_INTEGER): number {
    const count = this.number(key, otherwise);
    if (Number.isInteger(count) && count >= 0 && count <= most) return count;
    throw new InputError(
      `In the FITS file, ${key} is ${this.text(key)}, and not a count up to ${most}.`,
    );
  }

  /** The bytes of data that follow, without their padding. */
  get dataSize(): number {
    const axes = Array.from({ length: this.count("NAXIS", 0, 999) }, (_, at) =>
      this.count(`NAXIS${at + 1}`),
    );
    const values = axes.length === 0 ? 0 : axes.reduce((product, size) => product * size);
    return (
      (Math.abs(this.number("BITPIX", 8) || 8) / 8) *
      this.count("GCOUNT", 1) *
      (this.count("PCOUNT") + values)
    );
  }
}
