import {
  type Operation,
  type Page,
  paginate,
  type Reply,
  ServiceError,
  type Transport,
} from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";

type Listing = Omit<Operation, "safe">;

interface ListPage<Item> {
  results: Item[];
  /** The length of the whole list, where the service has really counted. */
  exactCount: number | undefined;
}

/** Pages in a row that may bring nothing new before the links count as a loop. */
const STALE_PAGES = 10;

function pages<Item>(
  transport: Transport,
  schema: z.ZodType<Item>,
  listing: Listing,
): AsyncIterable<ListPage<Item>> {
  const pageSchema = z.looseObject({
    results: z.array(schema),
    next: z.string().nullish(),
    count: z.number().nullish(),
    count_estimated: z.boolean().optional(),
  });

  const readPage = (reply: Reply): Page<ListPage<Item>> => {
    const page = parseReply(pageSchema, reply.json(), transport.service);
    const { results, next, count } = page;
    const exactCount = page.count_estimated ? undefined : (count ?? undefined);
    // Under too high an estimate, the links go on long after the items have ended.
    const ended = !next || (results.length === 0 && page.count_estimated);
    return { items: [{ results, exactCount }], next: ended ? undefined : next };
  };
  return paginate(transport, listing, readPage, { rebase: true });
}

/**
 * Yields each item of a list once, also while the list changes. New items push old ones onto the
 * next page again, and items that leave, as when a caller cancels each pending group that it
 * gets, pull unread ones onto pages already read.
 */
export async function* listAll<Item extends { id: number | string }>(
  transport: Transport,
  schema: z.ZodType<Item>,
  listing: Listing,
): AsyncGenerator<Item> {
  const seen = new Set<Item["id"]>();
  let [offset, count, stale] = [0, 0, 0];
  let departed: number;
  do {
    departed = 0;
    const query = { ...listing.query, offset: offset || undefined };
    for await (const { results, exactCount } of pages(transport, schema, { ...listing, query })) {
      departed = exactCount === undefined ? 0 : count - exactCount;
      count = exactCount ?? 0;
      if (++stale > STALE_PAGES) {
        throw new ServiceError(
          `The list from ${transport.service} is incomplete: after ${seen.size} items, its links lead only to items already read.`,
          { service: transport.service },
        );
      }
      if (departed > 0) break;
      offset += results.length;
      for (const item of results) {
        if (seen.has(item.id)) continue;
        seen.add(item.id);
        stale = 0;
        yield item;
      }
    }
    offset = Math.max(0, offset - departed);
  } while (departed > 0);
}
