import { formatIssue } from "@aeon/core";
import type { Figure } from "@aeon/harness";
import { catalogue, lco } from "@aeon/lco";
import type { OcsRequests, RequestGroup } from "@aeon/ocs";
import { startPortal } from "@aeon/portal";
import { type Answered, askAll } from "../portal-verdict/answers.ts";
import { groupCase } from "../portal-verdict/cases.ts";
import { all } from "../portal-verdict/figures.ts";
import { NOW } from "../portal-verdict/groups.ts";
import { aeonlibCases } from "./aeonlib.ts";
import { habitCases } from "./habits.ts";

const GENERATED = 200;
/** Of AEONlib's groups, one in so many is submitted. */
const STRIDE = 4;

function passes(requests: OcsRequests, name: string, body: unknown): boolean {
  const { valid, issues } = requests.check(body, { now: NOW });
  if (!valid) console.error(`  ${name}: ${issues.map(formatIssue).join(" ")}`);
  return valid;
}

const acceptedOf = (answered: Answered[]): Answered[] =>
  answered.filter(({ portal }) => portal.accepted);

function* aeonlibFigures(answered: Answered[], requests: OcsRequests): Generator<Figure> {
  const accepted = acceptedOf(answered);
  const instruments = (cases: Answered[]): number => new Set(cases.map(({ name }) => name)).size;
  const same = answered.filter(({ name, body, portal }) =>
    portal.accepted ? passes(requests, name, body) : !requests.check(body, { now: NOW }).valid,
  );
  yield all(
    `Groups written by AEONlib for its ${instruments(answered)} instruments that the portal accepts, and that pass`,
    acceptedOf(same).length,
    accepted.length,
    `, on ${instruments(accepted)} instruments`,
  );
  yield all(
    "Those that it refuses, and that fail",
    same.length - acceptedOf(same).length,
    answered.length - accepted.length,
  );
}

async function readBackFigure(cases: Answered[], requests: OcsRequests): Promise<Figure> {
  let passed = 0;
  for (const [index, { name, body }] of cases.entries()) {
    const group = { ...body, name: `read back ${index}`, ipp_value: 1 } as RequestGroup;
    const { id, detail: reply } = await requests.submit(group, { now: NOW });
    const { detail: stored } = await requests.status(id);
    if ([reply, stored].every((one) => passes(requests, `${name}, read back`, one))) passed++;
  }
  return all("Groups that pass once submitted and read back", passed, cases.length);
}

export default async function* (): AsyncGenerator<Figure> {
  const written = await aeonlibCases();
  await using portal = await startPortal({ now: NOW });
  const { requests } = lco({ apiRoot: portal.apiRoot, token: portal.token });

  const fromAeonlib = await askAll(portal, written);
  yield* aeonlibFigures(fromAeonlib, requests);

  const habits = await askAll(portal, habitCases);
  const kept = acceptedOf(habits).filter(({ name, body }) => passes(requests, name, body));
  yield all(
    "Habits of other programs that the portal accepts, and that pass",
    kept.length,
    habits.length,
  );

  // The groups of even seeds have no mistake.
  const sound = Array.from({ length: GENERATED }, (_, at) => groupCase(2 * at, catalogue));
  const generated = acceptedOf(await askAll(portal, sound));
  const sample = acceptedOf(fromAeonlib).filter((_, at) => at % STRIDE === 0);
  yield await readBackFigure([...kept, ...sample, ...generated], requests);
}
