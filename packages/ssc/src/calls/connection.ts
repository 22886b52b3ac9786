import {
  type ClientOptions,
  createTransport,
  type Operation,
  type Reply,
  type Transport,
} from "@aeon/core";
import { SERVICE } from "../facts/issues.ts";
import { explainErrorPage } from "../reply/error-page.ts";
import type { XmlSource } from "../reply/read.ts";

const API_ROOT = "https://sscweb.gsfc.nasa.gov/WS/sscr/2/";

/** Every call only reads or computes, so every call is safe to repeat. */
export type Call = Omit<Operation, "safe">;

/** The way to the service. */
export interface Connection {
  transport: Transport;
  /** Makes a call that asks for XML, unless it says otherwise. */
  send(call: Call | Operation): Promise<Reply>;
  /** Makes a call, and parses its reply as it arrives. One that breaks off is fetched again. */
  read<Result>(call: Call, parse: (xml: XmlSource) => Promise<Result>): Promise<Result>;
}

export function postXml(path: string, body: string): Call {
  return { path, body, headers: { "content-type": "application/xml" } };
}

/** Not a header of the whole transport, since downloads are not XML. */
function forXml(call: Call | Operation): Operation {
  return { safe: true, ...call, headers: { accept: "application/xml", ...call.headers } };
}

export function connect(options: ClientOptions): Connection {
  const transport = createTransport(
    {
      id: SERVICE,
      defaultRoot: API_ROOT,
      explain: explainErrorPage,
    },
    options,
  );
  return {
    transport,
    send: (call) => transport.send(forXml(call)),
    read: (call, parse) => transport.stream(forXml(call), ({ chunks }) => parse(chunks)),
  };
}
