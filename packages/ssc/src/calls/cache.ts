import { ServiceError } from "@aeon/core";
import type { Call, Connection } from "./connection.ts";

/** A list as the service sent it, with the marks by which it tells whether that still holds. */
export interface CachedList {
  /** The list, as it came. */
  xml: string;
  /** The reply's `ETag` header. */
  etag?: string | undefined;
  /** The reply's `Last-Modified` header. */
  lastModified?: string | undefined;
}

/** Keeps lists by their URL. A `Map` will do. */
export interface ListCache {
  /** Gives the list that was kept for a URL, if any. */
  get(url: string): CachedList | undefined | Promise<CachedList | undefined>;
  /** Keeps a list. */
  set(url: string, list: CachedList): unknown;
}

type Parse<Item> = (xml: string) => Promise<Item[]>;

/** The lists of one client. */
export interface Lists {
  /** Asks for a list, which travels only if it has changed. */
  fetch<Item>(call: Call, parse: Parse<Item>): Promise<Item[]>;
  /** The list as it was last fetched, if it was. */
  atHand<Item>(call: Call, parse: Parse<Item>): Promise<Item[] | undefined>;
}

export function createLists({ transport, send }: Connection, cache: ListCache): Lists {
  const urlOf = ({ path, query }: Call): string => transport.url(path, query).href;

  /** A damaged entry counts as none, or a 304 would keep it for ever. */
  async function held<Item>(
    call: Call,
    parse: Parse<Item>,
  ): Promise<(CachedList & { items: Item[] }) | undefined> {
    const cached = await cache.get(urlOf(call));
    try {
      return cached && { ...cached, items: await parse(cached.xml) };
    } catch (error) {
      if (error instanceof ServiceError) return undefined;
      throw error;
    }
  }

  return {
    atHand: async (call, parse) => (await held(call, parse))?.items,

    async fetch(call, parse) {
      const old = await held(call, parse);
      const reply = await send({
        ...call,
        accept: old ? [304] : [],
        headers: {
          ...(old?.etag && { "if-none-match": old.etag }),
          ...(old?.lastModified && { "if-modified-since": old.lastModified }),
        },
      });
      if (old && reply.status === 304) return old.items;
      const xml = reply.text();
      const items = await parse(xml);
      await cache.set(urlOf(call), {
        xml,
        etag: reply.headers.get("etag") ?? undefined,
        lastModified: reply.headers.get("last-modified") ?? undefined,
      });
      return items;
    },
  };
}
