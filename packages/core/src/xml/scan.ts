import { SaxesParser } from "saxes";

const MAX_DEPTH = 32;
/** The parser holds a text, tag or comment whole, so this bounds its memory. */
const MAX_TOKEN_LENGTH = 2 ** 20;
const SLICE_LENGTH = 2 ** 16;

/** Hears of elements, by their names without a prefix. */
export interface XmlListener {
  open(name: string, attributes: Readonly<Record<string, string>>, place: Place): void;
  /** @param text - What stood directly inside the element, trimmed. */
  close(name: string, text: string): void;
}

/** Where the parser stands, from 1. It moves on, so copy what you keep. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Takes a document piece by piece. */
export interface XmlScanner {
  write(text: string): void;
  end(): void;
}

/** Throws the caller's own kind of error. */
export type Refuse = (problem: string, place: Place) => never;

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Scans XML as it arrives. A DOCTYPE is refused, so no entity is ever defined or expanded. */
export function scanXml(listener: XmlListener, refuse: Refuse): XmlScanner {
  const parser = new SaxesParser();
  const outerTexts: string[] = [];
  let text = "";
  let sinceTag = 0;
  const addText = (more: string): void => {
    text = text ? text + more : more.trimStart();
    if (text.length > MAX_TOKEN_LENGTH) refuseLength();
  };
  const refuseLength = (): never =>
    refuse(`A text or tag is longer than ${MAX_TOKEN_LENGTH} characters.`, parser);

  parser.on("error", ({ message }) =>
    refuse(`The XML is broken: ${message.replace(/^\d+:\d+: /, "").slice(0, 200)}`, parser),
  );
  parser.on("doctype", () => refuse("XML with a DOCTYPE is not read. Take it out.", parser));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    if (outerTexts.push(text) > MAX_DEPTH) {
      refuse(`The XML is nested more than ${MAX_DEPTH} levels deep.`, parser);
    }
    text = "";
    sinceTag = 0;
    listener.open(localName(name), attributes, parser);
  });
  parser.on("closetag", ({ name }) => {
    listener.close(localName(name), text.trimEnd());
    text = outerTexts.pop() ?? "";
  });

  return {
    write(piece) {
      for (let start = 0; start < piece.length; start += SLICE_LENGTH) {
        const slice = piece.slice(start, start + SLICE_LENGTH);
        sinceTag += slice.length;
        parser.write(slice);
        if (sinceTag > MAX_TOKEN_LENGTH) refuseLength();
      }
    },
    end: () => void parser.close(),
  };
}
