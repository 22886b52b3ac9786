import type { CallOptions } from "../call-options.ts";
import type { AeonError } from "../errors.ts";

/** A query or form value. A list repeats its key; null and undefined are left out. */
export type ParameterValue = string | number | boolean | Date | null | undefined;

/** Query or form parameters. */
export type QueryParameters = Readonly<Record<string, ParameterValue | readonly ParameterValue[]>>;

/** One call to a service. */
export interface Operation extends CallOptions {
  /** Relative to the API root, or a whole URL. Credentials go only to the root's origin. */
  path: string;
  /** Whether repeating the call does no harm. The HTTP verb does not say. */
  safe: boolean;
  /** Default: POST with a body, otherwise GET. */
  method?: "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** The parameters of the URL. */
  query?: QueryParameters | undefined;
  /** The HTTP headers. */
  headers?: Readonly<Record<string, string>> | undefined;
  /** Body, sent as JSON. */
  json?: unknown;
  /** Body, sent URL-encoded. */
  form?: QueryParameters;
  /** Body, sent as it is. Give text a `content-type` header. */
  body?: string | FormData;
  /** Body, sent as bytes. Its type is the `content-type`, unless a header gives another. */
  blob?: Blob;
  /** Sends no credentials, even to the service's own origin. */
  anonymous?: boolean;
  /** Statuses beside 2xx that count as an answer, such as 304. */
  accept?: readonly number[];
  /** Secrets that only this call carries, to be kept out of errors. */
  secrets?: readonly string[];
  /**
   * For `stream`: the reply is a file, which its server stores as it is or as gzip. In Node its
   * bytes then come as stored, whatever `Content-Encoding` says. That header is left on the reply
   * only if the server packed the file for the journey.
   */
  storedAs?: "plain" | "gzip" | undefined;
}

/** A whole reply. */
export interface Reply {
  /** The HTTP status code. */
  status: number;
  /** The HTTP headers. */
  headers: Headers;
  /** The body, as it came. */
  bytes: Uint8Array;
  /** Gives the body as text. */
  text(): string;
  /** @throws ServiceError if the body is not JSON. */
  json(): unknown;
}

/** A reply whose body is still arriving. Read it to the end, or break out of the loop. */
export interface StreamedReply {
  /** The HTTP status code. */
  status: number;
  /** The HTTP headers. */
  headers: Headers;
  /** The timeout applies to each wait for a chunk, not to the whole. */
  chunks: AsyncIterable<Uint8Array>;
}

/** What a client tells the transport about its service. */
export interface Service {
  /** Names the service in errors and in its `AEON_<ID>_*` settings. */
  id: string;
  /** The public API root, if there is one. */
  defaultRoot?: string | undefined;
  /** The setting that overrides the root. Default `API_ROOT`. */
  rootSetting?: string;
  /** Sent with every call. */
  headers?: Readonly<Record<string, string>>;
  /** Headers that prove who we are. Read at each call, and sent to the root's origin alone. */
  credentials?(): Readonly<Record<string, string>> | undefined;
  /** Values that must appear in no error. */
  secrets?(): readonly (string | undefined)[];
  /** What to do about a 401 or 403, such as which variable to set. */
  authenticationHint?: string;
  /** Turns a failed reply into the service's own error; undefined leaves it to the transport. */
  explain?(reply: Reply): AeonError | undefined;
  /** Largest whole reply. Default 256 MiB. */
  maxReplyBytes?: number;
}

/** The one path from a client to its service. */
export interface Transport {
  /** The service's id. */
  readonly service: string;
  /** The URL that a path stands for. */
  url(path: string, query?: QueryParameters): URL;
  /** Makes a call. A safe one is retried with backoff; an unsafe one is never resent. */
  send(operation: Operation): Promise<Reply>;
  /**
   * Makes a call and reads its reply as part of the attempt. So a retryable `ServiceError` from
   * `read` repeats a safe call, and an unreadable reply to an unsafe call is an unknown outcome.
   */
  send<Result>(operation: Operation, read: (reply: Reply) => Result): Promise<Result>;
  /** Makes a call whose reply may be of any size. Only the wait for its headers is retried. */
  stream(operation: Operation): Promise<StreamedReply>;
  /** As `send` with a reader, for a reply that is parsed as it arrives. A cut repeats a safe call. */
  stream<Result>(
    operation: Operation,
    read: (reply: StreamedReply) => Promise<Result>,
  ): Promise<Result>;
}
