const DOS_END_OF_FILE = "\x1a";

/** Gives each line that is not blank with its number, however the text was saved. */
export function* numberedLines(text: string): Generator<[number, string]> {
  let number = 0;
  for (const [, saved = ""] of text.matchAll(/([^\r\n]*)(?:\r{0,2}\n|\r|$)/g)) {
    number++;
    const line = saved
      .replaceAll("\uFEFF", "")
      .replaceAll(DOS_END_OF_FILE, "")
      .replaceAll("\u00a0", " ")
      .replaceAll("\u2212", "-")
      .trimEnd();
    if (line !== "") yield [number, line];
  }
}
