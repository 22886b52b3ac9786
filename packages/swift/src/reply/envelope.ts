import { isRecord } from "@aeon/core";
import { Fields, unusable } from "./fields.ts";

const MAX_DEPTH = 32;

/** How version 1.2 wraps every object, also one inside another. */
export interface Envelope {
  api_name: string;
  api_version?: unknown;
  api_data: Record<string, unknown>;
}

export function isEnvelope(value: unknown): value is Envelope {
  return isRecord(value) && typeof value.api_name === "string" && isRecord(value.api_data);
}

function unwrap(value: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) throw unusable(`it is nested more than ${MAX_DEPTH} levels deep`);
  if (Array.isArray(value)) return value.map((item) => unwrap(item, depth + 1));
  if (!isRecord(value)) return value;
  const fields = Object.entries(isEnvelope(value) ? value.api_data : value);
  return Object.fromEntries(fields.map(([key, field]) => [key, unwrap(field, depth + 1)]));
}

/** The fields of a reply in either version, with every envelope taken off. */
export function openReply(body: unknown): Fields {
  const plain = unwrap(body, 0);
  if (!isRecord(plain)) throw unusable("it is not an object");
  return new Fields(plain);
}
