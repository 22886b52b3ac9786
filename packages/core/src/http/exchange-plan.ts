import type { Environment } from "../settings.ts";
import type { Outgoing } from "./request.ts";
import type { Operation } from "./types.ts";

/** What one attempt needs. */
export interface ExchangePlan {
  service: string;
  outgoing: Outgoing;
  operation: Operation;
  fetch: typeof fetch;
  /** Where proxies are looked up. */
  env: Environment | undefined;
  /** The credentials that a URL is entitled to. */
  credentialsFor(url: URL): Readonly<Record<string, string>> | undefined;
  timeoutMs: number;
  /** Whether the timeout limits the whole reply, or each wait for a part of it. */
  timeoutCovers: "whole" | "each-wait";
}
