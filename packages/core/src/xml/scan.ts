import { SaxesParser } from "saxes";
import type { Place, Refuse } from "./refuse.ts";

const SLICE_LENGTH = 2 ** 16;

/** Hears of elements, by their names without a prefix. */
export interface XmlListener {
  /**
   * @param attributes - By their names as written, with any prefix.
   * @param place - The end of the start tag.
   * @param prefix - Of the element's name, or empty.
   */
  open(
    name: string,
    attributes: Readonly<Record<string, string>>,
    place: Place,
    prefix: string,
  ): void;
  /** @param text - What stood directly inside the element, trimmed unless `xml:space` forbids it. */
  close(name: string, text: string): void;
}

/** Takes a document piece by piece. */
export interface XmlScanner {
  /** Reads the next piece. */
  write(text: string): void;
  /** Says that the document is complete. */
  end(): void;
}

/** Past these, a document is refused. */
export interface XmlLimits {
  /** Levels of nesting. Default 32. */
  maxDepth?: number;
  /** Characters in one text, tag or comment, which the parser holds whole. Default 2²⁰. */
  maxTokenLength?: number;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/**
 * Scans XML as it arrives. No entity is ever defined or expanded and no DTD is fetched: a DOCTYPE
 * that only names one is passed over, and one with declarations of its own is refused.
 */
export function scanXml(
  listener: XmlListener,
  refuse: Refuse,
  { maxDepth = 32, maxTokenLength = 2 ** 20 }: XmlLimits = {},
): XmlScanner {
  const parser = new SaxesParser();
  const outerTexts: string[] = [];
  const outerSpaces: boolean[] = [];
  let text = "";
  let keepsSpace = false;
  let sinceTag = 0;
  const addText = (more: string): void => {
    text = text || keepsSpace ? text + more : more.trimStart();
    if (text.length > maxTokenLength) refuseLength();
  };
  const refuseLength = (): never =>
    refuse(`A text or tag is longer than ${maxTokenLength} characters.`, parser);

  parser.on("error", ({ message }) =>
    refuse(`The XML is broken: ${message.replace(/^\d+:\d+: /, "").slice(0, 200)}`, parser),
  );
  parser.on("doctype", (doctype) => {
    if (!doctype.includes("[")) return;
    refuse("XML with declarations in its DOCTYPE is not read. Take it out.", parser);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    if (outerTexts.push(text) > maxDepth) {
      refuse(`The XML is nested more than ${maxDepth} levels deep.`, parser);
    }
    outerSpaces.push(keepsSpace);
    const space = attributes["xml:space"];
    if (space) keepsSpace = space === "preserve";
    text = "";
    sinceTag = 0;
    const colon = name.indexOf(":");
    listener.open(name.slice(colon + 1), attributes, parser, colon < 0 ? "" : name.slice(0, colon));
  });
  parser.on("closetag", ({ name }) => {
    listener.close(localName(name), keepsSpace ? text : text.trimEnd());
    text = outerTexts.pop() ?? "";
    keepsSpace = outerSpaces.pop() ?? false;
  });

  return {
    write(piece) {
      for (let start = 0; start < piece.length; start += SLICE_LENGTH) {
        const slice = piece.slice(start, start + SLICE_LENGTH);
        sinceTag += slice.length;
        parser.write(slice);
        if (sinceTag > maxTokenLength) refuseLength();
      }
    },
    end: () => void parser.close(),
  };
}
