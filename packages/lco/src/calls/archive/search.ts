import { AeonError, type CallOptions } from "@aeon/core";
import type { Connection } from "@aeon/ocs";
import { type Frame, frameSchema } from "../../reply/archive/frame.ts";
import { encodeFrameFilters, type FrameFilters } from "../../request/archive/filters.ts";
import { type KnownValues, respell, restsOnSpelling } from "../../request/archive/spelling.ts";
import { inOrder } from "./ordered.ts";

/** Options of a search of the archive. */
export interface FrameSearchOptions extends CallOptions {
  /** Hears why a search may have found nothing, such as a camera that the archive does not list. */
  onWarning?: ((message: string) => void) | undefined;
}

/** Calls are rationed by the day, so pages are as large as the archive allows. */
const PAGE_SIZE = { signedIn: 1000, anonymous: 100 };

/** @param fetchKnown - Asked once, and only after a search has found nothing. */
export function createSearch(
  connection: Connection,
  fetchKnown: (options: CallOptions) => Promise<KnownValues>,
): (filters?: FrameFilters, options?: FrameSearchOptions) => AsyncGenerator<Frame> {
  let known: KnownValues | undefined;

  function find(query: Record<string, string[]>, { signal }: CallOptions): AsyncIterable<Frame> {
    const limit = PAGE_SIZE[connection.hasToken() ? "signedIn" : "anonymous"];
    const list = (ordering?: string): AsyncIterable<Frame> =>
      connection.list(frameSchema, {
        path: "frames/",
        // Links by offset rest on a count that is only an estimate, and can stop short.
        query: { ...query, ordering, pagination_style: "cursor", limit },
        signal,
      });
    return query.ordering ? inOrder(list, `${query.ordering}`, limit) : list();
  }

  return async function* (filters = {}, { signal, onWarning = () => {} } = {}) {
    const query = encodeFrameFilters(filters);
    let isEmpty = true;
    for await (const frame of find(query, { signal })) {
      isEmpty = false;
      yield frame;
    }
    if (!isEmpty) return;
    if (Date.parse(`${query.start}`) > Date.parse(`${query.end}`)) {
      return onWarning(`No frame can match: the start, ${query.start}, is after the end.`);
    }
    if (!restsOnSpelling(query)) return;
    try {
      known ??= await fetchKnown({ signal });
    } catch (error) {
      if (!(error instanceof AeonError)) throw error;
      return onWarning(`The spelling of the filters could not be checked. ${error.message}`);
    }
    const respelled = respell(query, known, onWarning);
    if (Object.keys(respelled).length > 0) yield* find({ ...query, ...respelled }, { signal });
  };
}
