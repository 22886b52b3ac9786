import {
  describeHtml,
  NotFoundError,
  quote,
  RefusedError,
  type Reply,
  ServiceError,
  type Submission,
} from "@aeon/core";
import { elementsAt, parseXml, refuseReply } from "@aeon/core/xml";
import { OCS_SERVICE } from "../facts/site.ts";

/** What the older system lists of an observation, such as `name`, `instrument` and `tooPriority`. */
export type OcsDetail = Record<string, string>;

const service = OCS_SERVICE;
const LONGEST_EXCERPT = 400;

const REFUSALS: Record<number, string> = {
  403: "The programme is not active.",
  404: "The e-mail address or the key is wrong, or the template does not exist or is not On Hold. Each telescope has a key of its own.",
};

/** The new observation's id. HTTP 400 is no clean refusal: it can come after the clone was made. */
export function triggeredId(reply: Reply, prog: string, password: string): string {
  const [{ status }, text] = [reply, reply.text().trim()];
  if (status === 200 && text.startsWith(prog) && /^-\d+$/.test(text.slice(prog.length)))
    return text;
  // Masked before it is cut, or half of the key could remain.
  const masked = text.replaceAll(password, "***");
  const said = `It answered HTTP ${status} with "${(describeHtml(masked) ?? masked).slice(0, LONGEST_EXCERPT)}".`;
  const refusal = REFUSALS[status];
  if (refusal)
    throw new RefusedError(`${service} refused the trigger. ${refusal} ${said}`, {
      service,
      status,
    });
  const doubt =
    status === 400
      ? "A parameter was bad, or the server failed after it had cloned the template."
      : "The reply is no id.";
  throw new ServiceError(`${doubt} ${said}`, { service });
}

export function observationsIn(xml: string): OcsDetail[] {
  const root = parseXml(xml, refuseReply(service));
  if (root.name !== "queryResult") {
    throw new ServiceError(`${service} answered with ${quote(root.name)}, and no programme.`, {
      service,
    });
  }
  return elementsAt(root, "programs", "program", "observations", "observation").map(
    ({ children }) =>
      Object.fromEntries(
        children
          .filter((one) => one.children.length === 0)
          .map(({ name, text }) => [name, text.trim()]),
      ),
  );
}

export function submissionAmong(observations: OcsDetail[], id: string): Submission<OcsDetail> {
  const detail = observations.find((one) => one.id === id);
  if (!detail) throw new NotFoundError(`${service} does not list ${id}.`, { service });
  const { status: state = "Unknown" } = detail;
  return { id, state, done: state === "Observed" || state === "Inactive", detail };
}
