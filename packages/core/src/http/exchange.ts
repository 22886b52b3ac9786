import { ConfigurationError, OutcomeUnknownError, ServiceError } from "../errors.ts";
import { type Answer, askByFetch, askByUndici } from "./answer.ts";
import { asStored } from "./coding.ts";
import { Deadline } from "./deadline.ts";
import type { ExchangePlan } from "./exchange-plan.ts";
import type { ProxyServer } from "./proxy.ts";
import { describeCall, type Outgoing, parseWebUrl } from "./request.ts";
import type { StreamedReply } from "./types.ts";
import type { Undici } from "./wire/route.ts";
import { isNodesOwn, loadUndici, programsDispatcher } from "./wire/runtime.ts";
import { Wire } from "./wire/wire.ts";

const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

function headersFor(plan: ExchangePlan, outgoing: Outgoing): Headers {
  try {
    return new Headers({ ...outgoing.headers, ...plan.credentialsFor(outgoing.url) });
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new ConfigurationError(
      `A credential or header for ${plan.service} holds a character that HTTP cannot carry, such as a line break.`,
      { service: plan.service },
    );
  }
}

function redirected(plan: ExchangePlan, from: Outgoing, answer: Answer): Outgoing {
  const { service, operation } = plan;
  const { status } = answer;
  const url = parseWebUrl(answer.headers.get("location") ?? "about:", from.url);
  const where = url ? `${url.origin}${url.pathname}` : "an address that cannot be used";
  const facts = `${service} redirected ${describeCall(from)} to ${where}`;
  // 302 and 303 can mean "done, look there", and a browser hides which it was.
  if (!operation.safe && ![301, 307, 308].includes(status)) {
    throw new OutcomeUnknownError(`${facts}, so it may have taken effect.`, { service });
  }
  const leaves = url?.origin !== from.url.origin;
  const keepsBody = status !== 303 && from.body !== undefined;
  // 307 and 308 say that the call was not carried out, and ask for the same call elsewhere.
  const mayRepeat = operation.safe || (status !== 301 && !leaves);
  if (!url || !mayRepeat || (leaves && keepsBody)) {
    throw new ServiceError(`${facts}; it was not sent on. Check the API root.`, {
      service,
      status,
    });
  }
  const { authorization: _authorization, cookie: _cookie, ...harmless } = from.headers;
  const headers = leaves ? harmless : from.headers;
  return status === 303
    ? { url, headers, method: "GET", body: undefined }
    : { ...from, url, headers };
}

/** Sends one request. A `fetch` or a dispatcher of the program's own keeps its say. */
async function ask(
  plan: ExchangePlan,
  undici: Undici | undefined,
  deadline: Deadline,
  outgoing: Outgoing,
  redirect: RequestRedirect,
): Promise<Answer> {
  const question = { ...outgoing, headers: headersFor(plan, outgoing), signal: deadline.signal };
  const isFile = plan.operation.storedAs !== undefined && outgoing.body === undefined;
  const theirs = undici && programsDispatcher();
  const wire = undici && !theirs ? new Wire(undici, plan.env, isFile) : undefined;
  const dispatcher = theirs ?? wire;
  deadline.wire = wire;
  try {
    const answer = await (undici && dispatcher && isFile && isNodesOwn(plan.fetch)
      ? askByUndici(question, undici, dispatcher)
      : askByFetch(question, redirect, plan.fetch, wire));
    if (!wire?.refusal) return { ...answer, coding: wire?.coding ?? answer.coding };
    await answer.cancel();
    throw wire.refusal;
  } catch (thrown) {
    throw deadline.explain(thrown);
  } finally {
    wire?.release();
  }
}

async function respond(plan: ExchangePlan, deadline: Deadline): Promise<Answer> {
  const undici = await loadUndici();
  let { outgoing } = plan;
  deadline.start();
  for (let hops = 0; ; hops++) {
    const answer = await ask(plan, undici, deadline, outgoing, "manual");
    if (!answer.isHiddenRedirect && !REDIRECTS.has(answer.status)) return answer;
    // A browser hides the new address, and drops credentials between origins by itself.
    if (answer.isHiddenRedirect && plan.operation.safe && outgoing.body === undefined) {
      return ask(plan, undici, deadline, outgoing, "follow");
    }
    await answer.cancel();
    outgoing = redirected(plan, outgoing, answer);
    if (hops < MAX_REDIRECTS) continue;
    throw new ServiceError(
      `${plan.service} redirected ${describeCall(plan.outgoing)} more than ${MAX_REDIRECTS} times.`,
      { service: plan.service, status: answer.status },
    );
  }
}

async function* readChunks(answer: Answer, deadline: Deadline): AsyncGenerator<Uint8Array> {
  try {
    while (true) {
      deadline.start();
      const { value } = await answer.read().catch((thrown: unknown) => {
        throw deadline.explain(thrown);
      });
      deadline.rest();
      if (!value) return;
      yield value;
    }
  } finally {
    deadline.end();
    await answer.cancel();
  }
}

/** Makes one attempt, following the redirects that are safe to follow. */
export async function exchange(
  plan: ExchangePlan,
): Promise<{ streamed: StreamedReply; proxy: ProxyServer | undefined }> {
  const deadline = new Deadline(plan);
  try {
    const answer = await respond(plan, deadline);
    deadline.rest();
    const { status, headers, coding } = answer;
    const reply = { status, headers, chunks: readChunks(answer, deadline) };
    const { operation, service } = plan;
    const streamed = coding ? await asStored(reply, coding, operation.storedAs, service) : reply;
    return { streamed, proxy: deadline.wire?.proxy };
  } catch (error) {
    deadline.end();
    throw error;
  }
}
