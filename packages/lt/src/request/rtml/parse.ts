import { InputError, quote } from "@aeon/core";
import { elementsAt, parseXml, refuseInput, type XmlElement } from "@aeon/core/xml";

const MOST_CHARACTERS = 4_000_000;
const MOST_ELEMENTS = 60_000;

/** ltpy's debugging file has the server's reply right after the request. */
function withoutReply(text: string): string {
  const endAt = text.indexOf("</RTML>") + "</RTML>".length;
  const reply = /^\s*(<\?xml[^>]*>\s*)?<(!DOCTYPE RTML|RTML\s[^>]*"(confirm|offer|reject)")/;
  return reply.test(text.slice(endAt)) ? text.slice(0, endAt) : text;
}

/**
 * The root of an RTML 3.1a document, also from within a logged SOAP call.
 * @param source - Names the document in messages.
 * @throws InputError
 */
export function parseRtml(text: string, source: string): XmlElement {
  if (text.length > MOST_CHARACTERS) {
    throw new InputError(
      `${source} has ${text.length} characters, but the limit is ${MOST_CHARACTERS}.`,
    );
  }
  const refuse = refuseInput(source);
  const root = parseXml(withoutReply(text), refuse, { maxElements: MOST_ELEMENTS });
  const [carried] = elementsAt(root, "Body", "handle_rtml", "arg0");
  if (carried) return parseRtml(carried.text, source);
  if (root.name !== "RTML")
    refuse(`This is not RTML: its root element is ${quote(root.name)}.`, root);
  const { version = "3.1a" } = root.attributes;
  if (version !== "3.1a") refuse(`This is RTML ${quote(version)}, but Aeon reads only 3.1a.`, root);
  return root;
}
