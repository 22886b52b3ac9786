import { formatTime, isRecord, type TimeWindow } from "@aeon/core";
import { type Body, type RequestKind, ROOT_ELEMENTS } from "./kinds.ts";

const NAMESPACES =
  'xmlns="http://sscweb.gsfc.nasa.gov/schema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

const escapeText = (text: string): string =>
  text.replace(/[&<>\r]/g, (character) => `&#${character.charCodeAt(0)};`);

function elements(fields: Record<string, unknown>): string {
  return Object.entries(fields)
    .map(([name, value]) => element(name, value))
    .join("");
}

function element(name: string, value: unknown): string {
  if (value === undefined) return "";
  if (Array.isArray(value)) return value.map((item) => element(name, item)).join("");
  if (!isRecord(value)) return `<${name}>${escapeText(String(value))}</${name}>`;
  const { type, ...fields } = value;
  return `<${name}${type ? ` xsi:type="${type}"` : ""}>${elements(fields)}</${name}>`;
}

/** Writes a checked request, for the given span. */
export function bodyToXml(kind: RequestKind, body: Body, { start, end }: TimeWindow): string {
  const root = ROOT_ELEMENTS[kind];
  const fields = { ...body, TimeInterval: { Start: formatTime(start), End: formatTime(end) } };
  const content = elements(kind === "conjunctions" ? { Request: fields } : fields);
  return `<?xml version="1.0" encoding="UTF-8"?><${root} ${NAMESPACES}>${content}</${root}>`;
}
