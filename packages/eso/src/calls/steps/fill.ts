import { isRecord } from "@aeon/core";
import type { Step } from "@aeon/core/requests";
import { numberFromText, unknownKeyIssue } from "@aeon/core/schema";
import { type EsoBlock, readBlock, readList } from "../../reply/records.ts";
import { tidyPaf } from "../../request/ephemeris/paf.ts";
import { requestSchema } from "../../request/schema.ts";
import { minutesOf, splitAtMidnight, wireTarget, wireWindow } from "../../request/wire.ts";
import type { Connection } from "../connection.ts";
import { remove, requireAnswer, update, upload, uploadHeaders } from "../versions.ts";
import { blockPath, type Job, refuse, repeatable, type State, type Steps } from "./state.ts";

/** An OB's own keys show what its instrument has. ESO might drop any other without a word. */
function merged(block: EsoBlock, key: string, given: object = {}, allowUnknown = false): object {
  const held = isRecord(block[key]) ? block[key] : {};
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  const strays = allowUnknown ? [] : entries.filter(([name]) => !Object.hasOwn(held, name));
  refuse(strays.map(([name]) => unknownKeyIssue([key], name, Object.keys(held))));
  const typed = entries.map(([name, value]) => [
    name,
    typeof held[name] === "number" ? numberFromText(value) : value,
  ]);
  return { ...held, ...Object.fromEntries(typed) };
}

function filled(block: EsoBlock, { request, allowUnknown }: Job): object {
  const { name, userPriority, target, constraints, obsDescription } = request;
  const unknown = Object.entries(request).filter(
    ([key]) => !Object.hasOwn(requestSchema().shape, key),
  );
  return {
    ...block,
    ...Object.fromEntries(unknown.filter(([key]) => !key.startsWith("$"))),
    name,
    ...(userPriority && { userPriority }),
    target: merged(block, "target", wireTarget(target), true),
    ...(constraints && { constraints: merged(block, "constraints", constraints, allowUnknown) }),
    ...(obsDescription && {
      obsDescription: merged(block, "obsDescription", obsDescription, allowUnknown),
    }),
  };
}

export const fillStep = (job: Job): Step<State> =>
  repeatable("Filling in the OB", (state, call) =>
    update(job.connection, blockPath(state), (json) => filled(readBlock(json), job), call),
  );

function attachChart(
  { send, get }: Connection,
  { name, jpeg }: { name: string; jpeg: Uint8Array },
  index: number,
): Step<State> {
  return {
    name: `Attaching chart ${index + 1}`,
    isContained: true,
    async run(state, { signal }) {
      const content = {
        blob: new Blob([new Uint8Array(jpeg)]),
        headers: uploadHeaders(name, "image/jpeg"),
      };
      await send(
        { path: blockPath(state, "/findingCharts"), ...content, safe: false, signal },
        requireAnswer,
      );
      return undefined;
    },
    async find(state, call) {
      const { length } = await get(blockPath(state, "/findingCharts"), readList, call);
      return length > (state.inherited?.charts ?? 0) + index ? {} : undefined;
    },
  };
}

/** A copy would follow its original's ephemeris, whatever position it is given. */
const dropEphemeris = (connection: Connection): Step<State> =>
  repeatable("Removing the original's ephemeris", async (state, { signal }) => {
    const read = { path: blockPath(state, "/ephemeris"), headers: { accept: "text/plain" } };
    const text = await connection.send({ ...read, safe: true, signal }, (reply) => reply.text());
    if (text.trim()) await remove(connection, read, { signal });
  });

/** The windows, the ephemeris and the charts. */
export function attachmentSteps({ connection, request }: Job, { now }: State): Steps {
  const { ephemeris, findingCharts = [] } = request;
  const lists = {
    absolute: request.absoluteTimeConstraints?.map((one) =>
      wireWindow(minutesOf(one, new Date(now))),
    ),
    sidereal: request.siderealTimeConstraints?.flatMap(splitAtMidnight),
  };
  const steps = Object.entries(lists).flatMap(([kind, windows]) => {
    const inOrder = windows?.toSorted((one, other) => one.from.localeCompare(other.from));
    const step = repeatable(`Setting the ${kind} windows`, (state, call) =>
      update(connection, blockPath(state, `/timeConstraints/${kind}`), () => inOrder, call),
    );
    return inOrder ? [step] : [];
  });
  if (ephemeris !== undefined) {
    const file = { name: "ephemeris.paf", text: tidyPaf(ephemeris) };
    steps.push(
      repeatable("Attaching the ephemeris", (state, call) =>
        upload(connection, blockPath(state, "/ephemeris"), file, call),
      ),
    );
  } else if (request.duplicateOf !== undefined) steps.push(dropEphemeris(connection));
  return [...steps, ...findingCharts.map((chart, index) => attachChart(connection, chart, index))];
}
