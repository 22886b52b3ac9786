import { ServiceError } from "../errors.ts";
import { describeHtml } from "../text.ts";
import { excerpt } from "./failures.ts";
import { masker, SHORTEST_ECHO, scrub, scrubRemarks } from "./secrets.ts";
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

  // Masked here, before a client can cut a secret in half or pass it on outside an error.
  const echoes = secrets.filter(({ length }) => length >= SHORTEST_ECHO);
  let decoded: string | undefined;
  const whole = (): string => (decoded ??= new TextDecoder().decode(bytes));
  const text = (): string =>
    echoes.length > 0 && describeHtml(whole()) !== undefined ? masker(echoes)(whole()) : whole();
  const parse = (): unknown => {
    try {
      return JSON.parse(whole());
    } catch {
      throw new ServiceError(
        `${service} should answer ${call} with JSON, but sent ${excerpt(text(), secrets)}.`,
        { service, status },
      );
    }
  };
  const json = (): unknown => {
    const body = parse();
    (status >= 400 ? scrub : scrubRemarks)(body, echoes);
    return body;
  };
  return { status, headers, bytes, text, json };
}
