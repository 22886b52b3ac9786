import type { CallOptions } from "@aeon/core";
import type { Catalogue } from "../facts/instrument.ts";
import { parseCatalogue } from "../reply/catalogue/from-reply.ts";
import type { Connection } from "./connection.ts";

export async function fetchCatalogue(
  { transport }: Connection,
  { signal }: CallOptions = {},
): Promise<Catalogue> {
  const reply = await transport.send({ path: "instruments/", safe: true, anonymous: true, signal });
  return parseCatalogue(reply.json(), new Date());
}
