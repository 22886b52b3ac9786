/**
 * For authors of clients: reading and writing XML.
 * Apart from the main entry, so that code which meets no XML does not load its parser.
 * @module @aeon/core/xml
 */
export { parseXml, type XmlTreeLimits } from "./parse.ts";
export { type Place, type Refuse, refuseInput, refuseReply } from "./refuse.ts";
export { scanXml, type XmlLimits, type XmlListener, type XmlScanner } from "./scan.ts";
export { elementsAt, fieldsOf, TreeBuilder, type XmlElement } from "./tree.ts";
export { type WriteXmlOptions, writeXml, type XmlNode } from "./write.ts";
