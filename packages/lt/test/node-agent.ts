import { elementsAt, parseXml, refuseInput, writeXml, type XmlNode } from "@aeon/core/xml";

export const ACCOUNT = { username: "test_user", password: "placeholder" };

const parse = (xml: string) => parseXml(xml, refuseInput("the call"));

/** The RTML that a SOAP call or its answer carries. */
export function carriedBy(envelope: string): string | undefined {
  return elementsAt(parse(envelope), "Body")[0]?.children[0]?.children[0]?.text;
}

export function soapAnswer(operation: string, text: string): string {
  const answer = { name: `${operation}Response`, children: [{ name: "return", text }] };
  return writeXml({ name: "Envelope", children: [{ name: "Body", children: [answer] }] });
}

function entry(description: string, isError = false): XmlNode {
  const children = [
    { name: "Agent", attributes: { name: "TEA:LT_TEA" } },
    { name: "Description", text: description },
    isError ? { name: "Error", text: description } : undefined,
  ];
  return { name: "Entry", attributes: { timeStamp: "2027-01-05T22:00:00+00:00" }, children };
}

/** A stand-in for the telescope's server. Like that, it makes a group of every request. */
export class NodeAgent {
  /** The uids of the groups that exist. */
  readonly groups: string[] = [];
  /** The uids of those that have run. */
  readonly observed = new Set<string>();
  /** Every document so far. */
  readonly received: { mode: string; uid: string; rtml: string }[] = [];
  /** An exception with which the next document is rejected, after it has been carried out. */
  failure: string | undefined;

  answer(envelope: string): string {
    const rtml = carriedBy(envelope);
    if (rtml === undefined) return soapAnswer("ping", "ACK");
    const { mode = "", uid = "" } = parse(rtml).attributes;
    this.received.push({ mode, uid, rtml });
    const done = this.#carryOut(mode, uid);
    const [reply, ...children] = this.failure ? ["reject", entry(this.failure, true)] : done;
    this.failure = undefined;
    const history = { name: "History", children };
    return soapAnswer(
      "handle_rtml",
      writeXml(
        { name: "RTML", attributes: { mode: reply, uid }, children: [history] },
        { declaration: false },
      ),
    );
  }

  #carryOut(mode: string, uid: string): [string, ...XmlNode[]] {
    if (mode === "inquiry")
      return ["offer", entry("Scored document and returned valid score: 0.25.")];
    if (mode === "update")
      return this.observed.has(uid) ? ["update", entry("Completed in 6M 52S")] : ["update"];
    if (mode === "request") {
      this.groups.push(uid);
      return ["confirm", entry("Request confirmed.")];
    }
    if (!this.groups.includes(uid))
      return ["reject", entry("java.sql.SQLException: empty result set.", true)];
    this.groups.splice(this.groups.indexOf(uid), 1);
    return ["confirm", entry("Document aborted.")];
  }
}
