import {
  formatDuration,
  OutcomeUnknownError,
  type ProgressOptions,
  quote,
  sleep,
  TimeoutError,
  UnsupportedError,
} from "@aeon/core";
import { SERVICE } from "../../facts/service.ts";
import { type Envelope, isEnvelope, openReply } from "../../reply/envelope.ts";
import { Fields, needed, unusable } from "../../reply/fields.ts";
import { findStatus, isWaiting, type JobStatus } from "../../reply/status.ts";
import { callerName, requireAccount, type SwiftOptions } from "../options.ts";
import { heed } from "./heed.ts";
import { createTokenPost } from "./tokens.ts";
import type { Job, JobOptions, Protocol, Question } from "./types.ts";

const STATUS = "Swift_TOO_Status";

interface Answer {
  apiName: string;
  fields: Fields;
  status: JobStatus | null;
}

function readAnswer(envelope: Envelope): Answer {
  const fields = openReply(envelope);
  return { apiName: envelope.api_name, fields, status: findStatus(fields) };
}

function readJob(envelope: Envelope): Job {
  const { fields, status } = readAnswer(envelope);
  const { result } = envelope.api_data;
  return {
    ...needed(status, "status"),
    received: fields.utc("timestamp"),
    began: fields.utc("began"),
    completed: fields.utc("completed"),
    result: isEnvelope(result) ? { apiName: result.api_name, data: openReply(result).all } : null,
  };
}

function refuseNewerFilters({ onlyV2 = {} }: Question): void {
  const given = Object.keys(onlyV2).filter((key) => onlyV2[key] !== undefined);
  if (given.length === 0) return;
  throw new UnsupportedError(
    `Version 1.2 of Swift's protocol cannot do this query by ${given.join(", ")}. Use version 2.`,
    { service: SERVICE },
  );
}

/** Signed tokens, whose jobs wait in a queue. */
export function version1(options: SwiftOptions): Protocol {
  const { pollIntervalMs = 1000, queueTimeoutMs = 120_000 } = options;
  const { transport, send, sign } = createTokenPost(options);

  const job = (jobnumber: number, { fetchResult, signal }: JobOptions = {}): Promise<Job> =>
    send(
      STATUS,
      { jobnumber, fetchresult: fetchResult || undefined },
      { safe: true, signal },
      readJob,
    );

  /** Looks again while a job waits. Gives the last look, also when the time is up. */
  async function follow<Look extends { status: JobStatus | null }>(
    first: Look,
    lookAgain: () => Promise<Look>,
    { signal, onProgress }: ProgressOptions,
  ): Promise<Look> {
    const deadline = Date.now() + queueTimeoutMs;
    let look = first;
    while (isWaiting(look.status) && Date.now() < deadline) {
      onProgress?.({ label: `${look.status?.state} at Swift` });
      await sleep(pollIntervalMs, signal);
      look = await lookAgain();
    }
    return look;
  }

  return {
    version: "1.2",
    transport,
    username: () => callerName(options),
    job,

    async ask(question, call = {}) {
      const { apiName, both, v1, needsAccount } = question;
      const { signal } = call;
      if (needsAccount) requireAccount(options, needsAccount);
      refuseNewerFilters(question);
      // The service knows a token that it has seen, and answers it from the same job.
      const look = (): Promise<Answer> =>
        send(apiName, { ...both, ...v1 }, { safe: true, signal }, readAnswer);
      const answer = await follow(await look(), look, call);
      const jobNumber = answer.status?.jobNumber;
      if (isWaiting(answer.status)) {
        throw new TimeoutError(
          `Swift's job ${jobNumber ?? apiName} is still queued after ${formatDuration(queueTimeoutMs / 1000)}.`,
          { service: SERVICE, retryable: true },
        );
      }
      heed(answer.status, options);
      if (answer.apiName === apiName) return answer.fields;
      const result = jobNumber && (await job(jobNumber, { fetchResult: true, signal })).result;
      if (result && result.apiName === apiName) return new Fields(result.data);
      throw unusable(`it is a ${quote(answer.apiName)}, not a ${apiName}`);
    },

    async file(request, call) {
      const status = await send("Swift_TOO_Request", request, call, (envelope) => {
        const first = needed(readAnswer(envelope).status, "status");
        if (isWaiting(first)) needed(first.jobNumber, "the number of the queued job");
        return first;
      });
      const { jobNumber } = status;
      if (jobNumber === null) return status;
      try {
        const look = async (): Promise<{ status: JobStatus }> => ({
          status: await job(jobNumber, call),
        });
        return { ...(await follow({ status }, look, call)).status, jobNumber };
      } catch (cause) {
        if (call.safe) throw cause;
        throw new OutcomeUnknownError(
          `Swift has queued the request as job ${jobNumber}, but its outcome was not seen. Do not send it again: ask for the status of ${jobNumber}.`,
          { service: SERVICE, cause },
        );
      }
    },

    async logout() {},
    raw: async (operation) => transport.send(await sign(operation)),
  };
}
