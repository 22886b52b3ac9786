import { describeHtml } from "../text.ts";
import type { Refuse } from "./refuse.ts";
import { scanXml, type XmlLimits, type XmlListener } from "./scan.ts";
import { TreeBuilder, type XmlElement } from "./tree.ts";

const LONGEST_EXCERPT = 300;

/** Past these, a document is refused. */
export interface XmlTreeLimits extends XmlLimits {
  /** Elements in all. Each takes about 200 bytes; use `scanXml` for more. Default 500,000. */
  maxElements?: number;
}

/** Pasted text often has a mark or blank lines above its declaration. Lines keep their numbers. */
const declarationFirst = (xml: string): string => xml.replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");

/**
 * Reads a whole document, and gives its root. A web page in its place is refused with its words.
 * @param refuse - `refuseInput(file)` for a user's document, `refuseReply(service)` for a reply.
 */
export function parseXml(xml: string, refuse: Refuse, limits: XmlTreeLimits = {}): XmlElement {
  const { maxElements = 500_000 } = limits;
  const tree = new TreeBuilder();
  const page = describeHtml(xml)?.slice(0, LONGEST_EXCERPT);
  if (page !== undefined) refuse(`It is a web page: "${page}"`, tree.document);

  let count = 0;
  const listener: XmlListener = {
    open(name, attributes, place, prefix) {
      if (++count > maxElements) refuse(`The XML has more than ${maxElements} elements.`, place);
      tree.open(name, attributes, place, prefix);
    },
    close: (name, text) => tree.close(name, text),
  };
  const scanner = scanXml(listener, refuse, limits);
  scanner.write(declarationFirst(xml.replace(/^\ufeff/, "")));
  scanner.end();
  return tree.document.children[0] ?? tree.document;
}
