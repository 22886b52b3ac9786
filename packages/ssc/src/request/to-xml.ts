import { formatTime, isRecord, type TimeWindow } from "@aeon/core";
import { writeXml, type XmlNode } from "@aeon/core/xml";
import { type Body, type RequestKind, ROOT_ELEMENTS } from "./kinds.ts";

const NAMESPACES = {
  xmlns: "http://sscweb.gsfc.nasa.gov/schema",
  "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
};

const elements = (fields: Record<string, unknown>): XmlNode[] =>
  Object.entries(fields).flatMap(([name, value]) => element(name, value));

function element(name: string, value: unknown): XmlNode[] {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap((item) => element(name, item));
  if (!isRecord(value)) return [{ name, text: String(value) }];
  const { type, ...fields } = value;
  const attributes = type ? { "xsi:type": String(type) } : {};
  return [{ name, attributes, children: elements(fields) }];
}

/** Writes a checked request, for the given span. */
export function bodyToXml(kind: RequestKind, body: Body, { start, end }: TimeWindow): string {
  const fields = { ...body, TimeInterval: { Start: formatTime(start), End: formatTime(end) } };
  const children = elements(kind === "conjunctions" ? { Request: fields } : fields);
  return writeXml({ name: ROOT_ELEMENTS[kind], attributes: NAMESPACES, children });
}
