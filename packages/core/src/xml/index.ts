/**
 * For authors of clients: reading and writing XML.
 * Apart from the main entry, so that code which meets no XML does not load its parser.
 * @module @aeon/core/xml
 */
export { type Place, type Refuse, scanXml, type XmlListener, type XmlScanner } from "./scan.ts";
export { fieldsOf, TreeBuilder, type XmlElement } from "./tree.ts";
