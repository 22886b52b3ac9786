import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { NotFoundError } from "@aeon/core";
import { type Figure, python } from "@aeon/harness";
import { swift } from "@aeon/swift";
import { type Case, cases, type TheirCall } from "./cases.ts";
import { ACCOUNT, type Recorder, type Sent, startRecorder } from "./recorder.ts";

const PEERS = [
  { major: 4, release: "4.0.5", protocol: "2" },
  { major: 3, release: "3.0.24", protocol: "1.2" },
] as const;

type Peer = (typeof PEERS)[number];

/** 4.x passes some positions through astropy, which turns them from the ICRS to FK5. */
const FRAME_BIAS_DEG = 0.1 / 3600;

/** Python writes `1000.0` for a float. */
const plain = (value: unknown): unknown =>
  Array.isArray(value)
    ? value.map((item) => (typeof item === "string" ? item.replace(/^(-?\d+)\.0$/, "$1") : item))
    : value;

function agrees(key: string, their: Sent, our: Sent): boolean {
  if (isDeepStrictEqual(plain(their[key]), plain(our[key]))) return true;
  if (key === "ra" || key === "dec")
    return Math.abs(Number(their[key]) - Number(our[key])) < FRAME_BIAS_DEG;
  // 4.x repeats a length beside the end that it stands for.
  return key === "length" && our.length === undefined && their.end !== undefined;
}

function differences(theirs: Sent[], ours: Sent[]): string[] {
  if (ours.length === 0 || theirs.length !== ours.length) {
    return [`swifttools made ${theirs.length} calls, Aeon ${ours.length}`];
  }
  return ours.flatMap((our, index) => {
    const their = theirs[index] ?? {};
    return Object.keys({ ...their, ...our })
      .filter((key) => !agrees(key, their, our))
      .map((key) => `${key} is ${JSON.stringify(our[key])}, not ${JSON.stringify(their[key])}`);
  });
}

/** Leaves out what swifttools asks for by itself: a TOO's name resolved, GUANO's times corrected. */
function withoutErrands({ theirs }: Case, sent: Sent[], { major }: Peer): Sent[] {
  const errand = { TOO: /resolve/i, GUANO: /clock/i }[theirs(major).class];
  return sent.filter(({ call, api_name }) => !errand?.test(`${call} ${api_name}`));
}

function theirCall({ theirs, withAccount }: Case, { major }: Peer): TheirCall {
  const call = theirs(major);
  const account = withAccount && { username: ACCOUNT.username, shared_secret: ACCOUNT.secret };
  return { ...call, arguments: { ...account, ...call.arguments } };
}

async function compare(peer: Peer, { root, cases: recorded }: Recorder): Promise<Figure> {
  const { major, release, protocol } = peer;
  const chosen = cases.filter(({ only = major }) => only === major);
  const calls = chosen.map((item) => theirCall(item, peer));
  const official = python("3.12", join(import.meta.dirname, `swifttools-${major}.txt`));
  await official.run(join(import.meta.dirname, "drive.py"), { root, major, calls });

  let equal = 0;
  for (const [index, item] of chosen.entries()) {
    const theirs = withoutErrands(item, recorded[index] ?? [], peer);
    await fetch(`${root}case/${index}`);
    const account = item.withAccount && {
      username: ACCOUNT.username,
      sharedSecret: ACCOUNT.secret,
    };
    await item.ours(swift({ apiRoot: root, protocol, env: {}, ...account })).catch((error) => {
      // The recorder's lists are empty.
      if (!(error instanceof NotFoundError)) throw error;
    });
    const found = differences(theirs, recorded[index] ?? []);
    for (const difference of found) console.error(`    ${item.name}: ${difference}`);
    if (found.length === 0) equal++;
  }
  return {
    what: `Cases in which version ${protocol} sends what swifttools ${release} sends`,
    measured: `${equal} of ${chosen.length}`,
    target: "all",
    met: equal === chosen.length,
  };
}

export default async function* (): AsyncGenerator<Figure> {
  const recorder = await startRecorder();
  try {
    for (const peer of PEERS) yield await compare(peer, recorder);
  } finally {
    recorder.close();
  }
}
