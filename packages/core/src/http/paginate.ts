import { ServiceError } from "../errors.ts";
import type { Operation, Reply, Transport } from "./types.ts";

/** One page of a list. */
export interface Page<Item> {
  /** What the page holds. */
  items: readonly Item[];
  /** Link to the next page, if there is one. */
  next?: string | null | undefined;
}

/** Options of {@link paginate}. */
export interface PagingOptions {
  /**
   * Takes only the query from each link, and asks for it where the first page was. Behind a relay,
   * a service writes links under its own address, to which no credentials would go. Default false.
   */
  rebase?: boolean | undefined;
}

/**
 * Yields every item of a list, following its links.
 * Without `rebase`, a link to another origin is followed without credentials.
 * @throws ServiceError if the links loop.
 */
export async function* paginate<Item>(
  transport: Transport,
  first: Omit<Operation, "safe">,
  readPage: (reply: Reply) => Page<Item>,
  { rebase = false }: PagingOptions = {},
): AsyncGenerator<Item> {
  const visited = new Set<string>();
  let url = transport.url(first.path, first.query);
  while (true) {
    visited.add(url.href);
    const operation = { ...first, path: url.href, query: undefined, safe: true };
    const { items, next } = await transport.send(operation, readPage);
    yield* items;
    if (!next) return;
    let link = URL.canParse(next, url.href) ? new URL(next, url) : undefined;
    if (link && rebase) link = new URL(url.origin + url.pathname + link.search);
    // Behind a proxy that ends TLS, a service writes http links to itself.
    if (link?.host === url.host && url.protocol === "https:") link.protocol = "https:";
    if (!link || visited.has(link.href)) {
      const fault = link ? "leads back to a page already read" : "is not a URL";
      throw new ServiceError(
        `The list from ${transport.service} is incomplete: the link after page ${visited.size} ${fault}.`,
        { service: transport.service },
      );
    }
    url = link;
  }
}
