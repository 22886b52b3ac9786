/** A place in a text, from 1. */
interface Position {
  line: number;
  column: number;
}

/** A start is kept for each block, since a start for each line can outweigh the text. */
const BLOCK_LENGTH = 1024;
const [LINE_FEED, RETURN] = [10, 13];

/** Gives a function that tells the line and column of an offset. */
export function positionsIn(text: string): (offset: number) => Position {
  const advance = ({ line, column }: Position, from: number, to: number): Position => {
    for (let at = from; at < to; at++) {
      const code = text.charCodeAt(at);
      const ends = code === LINE_FEED || (code === RETURN && text.charCodeAt(at + 1) !== LINE_FEED);
      if (ends) line++;
      column = ends ? 1 : column + 1;
    }
    return { line, column };
  };
  let last = { line: 1, column: 1 };
  const starts = [last];
  return (offset) => {
    const block = Math.floor(offset / BLOCK_LENGTH);
    while (starts.length <= block) {
      last = advance(last, (starts.length - 1) * BLOCK_LENGTH, starts.length * BLOCK_LENGTH);
      starts.push(last);
    }
    return advance(starts[block] ?? last, block * BLOCK_LENGTH, offset);
  };
}
