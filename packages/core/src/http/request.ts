import { ConfigurationError, InputError } from "../errors.ts";
import { type ClientOptions, readSetting, settingName } from "../settings.ts";
import { formatTime } from "../time.ts";
import type { Operation, QueryParameters, Service } from "./types.ts";

/** A call as it goes on the wire, before credentials. */
export interface Outgoing {
  url: URL;
  method: string;
  headers: Record<string, string>;
  body: Operation["body" | "blob"];
}

/** Reads an http or https URL that has no user name or password in it. */
export function parseWebUrl(text: string, base?: URL): URL | undefined {
  if (!URL.canParse(text, base?.href)) return undefined;
  const url = new URL(text, base);
  return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

/** The API root, ending in a slash so that paths resolve beneath it. */
export function resolveRoot(service: Service, options: ClientOptions): URL {
  const setting = service.rootSetting ?? "API_ROOT";
  const text =
    options.apiRoot ?? readSetting(service.id, setting, options.env) ?? service.defaultRoot;
  const root = parseWebUrl(text ?? "");
  if (!root) {
    throw new ConfigurationError(
      `${service.id} needs an API root that is an http or https URL with no password in it. Set ${settingName(service.id, setting)}, or pass apiRoot.`,
      { service: service.id },
    );
  }
  if (!root.pathname.endsWith("/")) root.pathname += "/";
  return root;
}

/** Spaces become `%20`: not every server reads `+` as one. */
function encodeParameters(parameters: QueryParameters): string {
  const encoded = new URLSearchParams();
  for (const [key, values] of Object.entries(parameters)) {
    for (const value of [values].flat()) {
      if (value === undefined || value === null) continue;
      encoded.append(key, value instanceof Date ? formatTime(value) : String(value));
    }
  }
  return encoded.toString().replaceAll("+", "%20");
}

export function buildUrl(root: () => URL, path: string, query: QueryParameters = {}): URL {
  const isWhole = /^[a-z][a-z\d+.-]*:\/\//i.test(path);
  const url = isWhole ? parseWebUrl(path) : new URL(`./${path.replace(/^\/+/, "")}`, root());
  if (!url) throw new InputError("Only http and https URLs with no password in them are called.");
  url.search = [url.search.slice(1), encodeParameters(query)].filter(Boolean).join("&");
  return url;
}

/**
 * Makes a user's value one segment of a URL path.
 * @throws InputError for the values that no encoding keeps from leaving the segment.
 */
export function pathSegment(value: string | number): string {
  const text = String(value);
  if (/^\.{0,2}$/.test(text)) throw new InputError(`"${text}" is not a usable id or name.`);
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD"));
}

function encodeBody({ json, form, body, blob }: Operation): [Outgoing["body"], string?] {
  if (json !== undefined) return [JSON.stringify(json), "application/json"];
  return form ? [encodeParameters(form), "application/x-www-form-urlencoded"] : [body ?? blob];
}

export function buildOutgoing(service: Service, url: URL, operation: Operation): Outgoing {
  const [body, contentType] = encodeBody(operation);
  const given = Object.entries({ ...service.headers, ...operation.headers });
  return {
    url,
    method: operation.method ?? (body === undefined ? "GET" : "POST"),
    headers: {
      ...(contentType && { "content-type": contentType }),
      ...Object.fromEntries(given.map(([name, value]) => [name.toLowerCase(), value])),
    },
    body,
  };
}

/** Names a call in messages. The query is left out, since keys and signatures travel there. */
export function describeCall({ method, url }: Outgoing): string {
  return `${method} ${url.origin}${url.pathname}`;
}
