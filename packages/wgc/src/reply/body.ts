import { ServiceError, type StreamedReply } from "@aeon/core";
import { SERVICE } from "../facts/errors.ts";

const MAX_MIB = 256;

export async function readText({ chunks }: StreamedReply): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  let sizeBytes = 0;
  for await (const chunk of chunks) {
    sizeBytes += chunk.length;
    if (sizeBytes > MAX_MIB * 2 ** 20) {
      const message = `The results are larger than the limit of ${MAX_MIB} MiB. Ask for less at a time.`;
      throw new ServiceError(message, { service: SERVICE });
    }
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

/** The JSON in a text, or undefined if it has none. */
export function jsonOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
