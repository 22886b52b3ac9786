import { AuthenticationError, type Reply, ServiceError } from "@aeon/core";
import { elementsAt, parseXml, refuseReply, type XmlElement } from "@aeon/core/xml";
import { SERVICE } from "../facts/site.ts";

/** An entry of a document's History. */
export interface HistoryEntry {
  /** As the server wrote it, in ISO 8601. */
  time: string;
  /** Who made the entry. The telescope's names start with `TEA:`. */
  agent: string;
  description: string;
  error?: string;
}

/** A document that the server sent back. */
export interface RtmlReply {
  /** `offer`, `confirm`, `update` or `reject`. A failure of the server's parser is a `reject` too. */
  mode: string;
  /** Absent after a failure of the parser. */
  uid?: string;
  history: HistoryEntry[];
  /** Of a `reject`: its cause, without the Java around it. */
  reason?: string;
  /** The whole document. */
  rtml: string;
}

const refuse = refuseReply(SERVICE);
const textAt = (element: XmlElement, ...path: string[]): string | undefined =>
  elementsAt(element, ...path)[0]?.text;

/** The innermost message of nested Java exceptions, less the class and method that threw it. */
export function causeOf(trace: string): string {
  const cause = (trace.split(/Exception: /).at(-1) ?? "")
    .replace(/\s+/g, " ")
    .replace(/ : badly formatted rtml received$/, "")
    .replace(/^((org\.estar\.[\w.]+:\w+|[A-Za-z]+[a-z][A-Z]\w+):\+?)+/, "")
    .trim();
  return /NullPointerException$/.test(cause)
    ? "The server missed a part of the document (NullPointerException)."
    : cause || "The server gave no reason.";
}

function entryOf(entry: XmlElement): HistoryEntry {
  const error =
    textAt(entry, "Error") ||
    textAt(entry, "Rejection", "Description") ||
    textAt(entry, "Rejection");
  return {
    time: entry.attributes.timeStamp ?? "",
    agent: elementsAt(entry, "Agent")[0]?.attributes.name ?? "",
    description: textAt(entry, "Description") ?? "",
    ...(error && { error }),
  };
}

/** @throws ServiceError if it is not RTML. */
export function parseDocument(rtml: string): RtmlReply {
  const root = parseXml(rtml, refuse);
  const { mode, type, uid } = root.attributes;
  if (root.name === "RTML" && !mode && type === "reject") {
    return { mode: "reject", history: [], reason: causeOf(root.text), rtml };
  }
  if (root.name !== "RTML" || !mode) return refuse("It is not an RTML document with a mode.", root);
  const history = elementsAt(root, "History", "Entry").map(entryOf);
  const trace = history.findLast(({ error }) => error)?.error ?? history.at(-1)?.description ?? "";
  return {
    mode,
    ...(uid && { uid }),
    history,
    ...(mode === "reject" && { reason: causeOf(trace) }),
    rtml,
  };
}

/** The text that a SOAP operation returned. @throws ServiceError */
export function returnedBy(operation: string, reply: Reply): string {
  const envelope = parseXml(reply.text(), refuse);
  const returned = textAt(envelope, "Body", `${operation}Response`, "return");
  if (returned !== undefined) return returned;
  throw explainFault(reply) ?? refuse(`It is not a SOAP answer to ${operation}.`, envelope);
}

/** The error for a SOAP fault, which is how the server turns wrong credentials away. */
export function explainFault(reply: Reply): ServiceError | undefined {
  let fault: string | undefined;
  try {
    fault = textAt(parseXml(reply.text(), refuse), "Body", "Fault", "faultstring");
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error;
  }
  if (fault === undefined) return undefined;
  const details = { service: SERVICE, status: reply.status };
  if (!fault.includes("checkUsernamePassword:")) {
    return new ServiceError(`${SERVICE} failed: ${causeOf(fault)}`, {
      ...details,
      retryable: true,
    });
  }
  const hint = "Set AEON_LT_USERNAME and AEON_LT_PASSWORD to your RTML account.";
  return new AuthenticationError(
    `${SERVICE} denied access. ${hint} It says: ${causeOf(fault)}`,
    details,
  );
}
