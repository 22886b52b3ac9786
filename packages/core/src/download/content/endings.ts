import type { ContentTest } from "../types.ts";
import { readChars, readTail } from "./read.ts";

/** The farthest that a zip file's last record can be from its end. Other trailers are shorter. */
const TAIL_BYTES = 2 ** 16 + 22;

/** A test for a format that says where it ends. */
const ending =
  (isWhole: (tail: string) => boolean): ContentTest =>
  async (content) =>
    isWhole(await readTail(content, TAIL_BYTES))
      ? undefined
      : `is cut short at ${content.sizeBytes} bytes`;

/** The end of the picture must follow the start of its last scan; a preview within has both too. */
export const jpegTest = ending(
  (tail) => tail.lastIndexOf("\xff\xd9") > tail.lastIndexOf("\xff\xda"),
);
export const pngTest = ending((tail) => tail.includes("IEND\xae\x42\x60\x82"));
export const gifTest = ending((tail) => tail.slice(-16).includes("\0;"));
export const pdfTest = ending((tail) => tail.slice(-1024).includes("%%EOF"));

export const zipTest = ending((tail) => {
  const lastRecord = tail.lastIndexOf("PK\x05\x06");
  return lastRecord >= 0 && tail.length - lastRecord >= 22;
});

/** PostScript need not mark its end, so the mark is asked for only where nothing else shows it. */
export const postScriptTest: ContentTest = async (content) =>
  content.sizeIsConfirmed ? undefined : pdfTest(content);

/** The first element must be closed. */
export const xmlTest: ContentTest = async (content) => {
  const head = await readChars(content, 0, TAIL_BYTES);
  const [, root, empty] =
    /<([\w:.-]+)(?:\s[^<>]*?)?(\/)?>/.exec(head.replace(/<!--.*?(?:-->|$)/gs, "")) ?? [];
  if (!root || empty) return undefined;
  return ending((tail) => tail.replace(/\s+/g, "").includes(`</${root}>`))(content);
};
