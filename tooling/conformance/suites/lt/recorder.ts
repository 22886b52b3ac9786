import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { parseXml, refuseInput, type XmlElement } from "@aeon/core/xml";
import { root } from "@aeon/harness";
import { carriedBy, NodeAgent } from "../../../../packages/lt/test/node-agent.ts";

/** One call. `head` is what it says outside its Schedules. */
export interface Sent {
  head: Facts;
  schedules: Facts[];
}

/** Every attribute and text of some XML, by its path. */
export type Facts = Record<string, string | undefined>;

const HEADERS = ["content-type", "soapaction", "username", "password"];
const parse = (xml: string): XmlElement => parseXml(xml, refuseInput("the call"));

function factsOf({ attributes, text: value, children }: XmlElement, path = ""): Facts {
  const own = Object.entries(attributes).map(([key, given]) => [`${path}@${key}`, given]);
  const inner = children
    .filter(({ name }) => name !== "Schedule")
    .map((child) => factsOf(child, `${path}/${child.name}`));
  return Object.assign(Object.fromEntries(own), value && { [path]: value }, ...inner);
}

/** A server that notes what clients send. It serves the published WSDL, with its own address. */
export async function startRecorder(): Promise<{ port: number; calls: Sent[]; close(): void }> {
  const wsdl = readFileSync(resolve(root, "../shared/reference/lt/node_agent.wsdl"), "utf8");
  const [agent, calls] = [new NodeAgent(), [] as Sent[]];
  const server = createServer(async (request, response) => {
    response.setHeader("content-type", "text/xml; charset=utf-8");
    if (request.method === "GET")
      return response.end(wsdl.replace("127.0.0.1:8080", `127.0.0.1:${port}`));
    const body = await text(request);
    const operation = parse(body).children.at(-1)?.children[0];
    const rtml = parse(carriedBy(body) ?? "");
    const head = {
      call: `${request.url} ${operation?.namespace} ${operation?.name} ${operation?.children[0]?.namespace}`,
      ...Object.fromEntries(HEADERS.map((name) => [name, String(request.headers[name])])),
      ...factsOf(rtml),
    };
    calls.push({
      head,
      schedules: rtml.children.filter(({ name }) => name === "Schedule").map((one) => factsOf(one)),
    });
    // Without a namespace, the peer's SOAP library finds no envelope.
    const answer = agent.answer(body).replace(/<(\/?)(Envelope|Body)>/g, "<$1S:$2>");
    return response.end(
      answer.replace("<S:Envelope", '$& xmlns:S="http://schemas.xmlsoap.org/soap/envelope/"'),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return { port, calls, close: () => server.close().closeAllConnections() };
}
