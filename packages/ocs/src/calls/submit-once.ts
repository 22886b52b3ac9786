import { createQueue, isRecord, type Submission, type SubmitOptions } from "@aeon/core";
import {
  type PreparedSubmission,
  type Recovery,
  type RecoveryOptions,
  recoveryTimes,
  submitOnce,
} from "@aeon/core/requests";
import { parseReply } from "@aeon/core/schema";
import type { Observatory } from "../check/observatory.ts";
import { groupReplySchema, type SubmittedGroup } from "../reply/records.ts";
import { groupIn } from "../request/forms.ts";
import type { Connection, PortalOptions } from "./connection.ts";
import { findGroup, labelOf, leaveTrace } from "./recovery/find-group.ts";
import { toSubmission } from "./submission.ts";

export type { RecoveryOptions };

/** A group on its way. */
interface Parcel {
  /** As it was written. */
  body: unknown;
  /** Checks it, and gives what is to be sent. */
  approve(): unknown;
  status(id: number | string, options: SubmitOptions): Promise<Submission<SubmittedGroup>>;
}

/** The portal works out each request's visibility before it stores the group. */
const SETTLE_PER_REQUEST_MS = 1000;

function extraSettleMs(body: unknown): number {
  const count = isRecord(body) && Array.isArray(body.requests) ? body.requests.length : 1;
  return (count - 1) * SETTLE_PER_REQUEST_MS;
}

const shellWord = (text: string): string =>
  /^\w[\w.@-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** Makes the function that sends a group once, and finds it again if the reply is lost. */
export function createSubmitter(
  observatory: Observatory,
  connection: Connection,
  options: PortalOptions & RecoveryOptions,
): (parcel: Parcel, options: SubmitOptions) => Promise<Submission<SubmittedGroup>> {
  const { transport } = connection;
  const { service } = transport;
  const inTurn = createQueue();

  async function prepare(
    json: unknown,
    signal: AbortSignal | undefined,
  ): Promise<PreparedSubmission<SubmittedGroup>> {
    connection.requireToken();
    const { trace, twin } = await leaveTrace(observatory, connection, json, signal);
    return {
      trace,
      twin: twin && toSubmission(twin),
      send: () =>
        transport.send({ path: "requestgroups/", json, safe: false, signal }, (reply) =>
          toSubmission(parseReply(groupReplySchema, reply.json(), service)),
        ),
    };
  }

  const recovery = (body: unknown): Recovery<SubmittedGroup> => ({
    ...recoveryTimes(service, options, extraSettleMs(body)),
    async find(trace, findOptions) {
      const group = await findGroup(observatory, connection, trace, findOptions);
      return group && toSubmission(group);
    },
  });

  return ({ body, approve, status }, submitOptions) => {
    const { signal } = submitOptions;
    const { name, proposal } = labelOf(groupIn(body));
    const command = `aeon ${service} groups --name ${shellWord(name)} --proposal ${shellWord(proposal)}`;
    const submit = (): Promise<Submission<SubmittedGroup>> =>
      submitOnce(
        {
          service,
          root: () => transport.url("").href,
          env: options.env,
          body,
          prepare: () => prepare(approve(), signal),
          recall: ({ id }) => status(id, { signal }),
          recovery: recovery(body),
          howToLook: `To see for yourself, use listGroups, or: ${command}`,
        },
        submitOptions,
      );
    // Groups of one name take turns, or one could take another's arrival for its own.
    return inTurn(JSON.stringify([name, proposal]), submit, signal);
  };
}
