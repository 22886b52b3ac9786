import { ServiceError } from "../errors.ts";
import { excerpt } from "./failures.ts";
import type { Reply, StreamedReply } from "./types.ts";

/** What errors about a reply need to say. */
export interface ReplyContext {
  service: string;
  call: string;
  secrets: readonly string[];
  maxBytes: number;
}

/** Gathers a streamed reply, refusing it as soon as it is known to be too large. */
export async function collect(streamed: StreamedReply, context: ReplyContext): Promise<Reply> {
  const { status, headers } = streamed;
  const { service, call, secrets, maxBytes } = context;
  const declaredBytes = Number(headers.get("content-length"));
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of streamed.chunks) {
    size += chunk.length;
    if (Math.max(size, declaredBytes) > maxBytes) {
      throw new ServiceError(
        `The reply of ${service} to ${call} is larger than the limit of ${maxBytes} bytes. Ask for less at a time.`,
        { service, status },
      );
    }
    parts.push(chunk);
  }
  const bytes = new Uint8Array(size);
  parts.reduce((offset, part) => {
    bytes.set(part, offset);
    return offset + part.length;
  }, 0);

  let decoded: string | undefined;
  const text = (): string => (decoded ??= new TextDecoder().decode(bytes));
  const json = (): unknown => {
    try {
      return JSON.parse(text());
    } catch {
      throw new ServiceError(
        `${service} should answer ${call} with JSON, but sent ${excerpt(text(), secrets)}.`,
        { service, status },
      );
    }
  };
  return { status, headers, bytes, text, json };
}
