// AEON_SEED=N draws other groups. AEON_RECORD=1 also rewrites the sample that `npm test` replays.
import type { Figure } from "@aeon/harness";
import { lco } from "@aeon/lco";
import { parseCatalogue } from "@aeon/ocs";
import { startPortal } from "@aeon/portal";
import { type Answered, askAll } from "./answers.ts";
import { expansionCase, groupCase, lengthened } from "./cases.ts";
import { cornerFigure, edgeFigure, expansionFigure, verdictFigures } from "./figures.ts";
import { NOW } from "./groups.ts";
import { cornerCases, ONCE_DIFFERED } from "./pinned.ts";
import { mending, roundTrip } from "./round-trip.ts";
import { writeSample } from "./sample.ts";

const GROUPS = 2000;
const EXPANSIONS = 240;
const EDGES = 100;

const FIRST = Number(process.env.AEON_SEED ?? 0) * GROUPS;

const seeds = (count: number): number[] => Array.from({ length: count }, (_, at) => FIRST + at);

/** The first few that are short, and each that once differed. */
function sampleOf(answered: Answered[], count: number, longest: number): Answered[] {
  const short = answered.filter((one) => JSON.stringify(one).length <= longest).slice(0, count);
  const isPinned = ({ name }: Answered): boolean => ONCE_DIFFERED.includes(name.replace(/,.*/, ""));
  return answered.filter((one) => short.includes(one) || isPinned(one));
}

export default async function* (): AsyncGenerator<Figure> {
  await using portal = await startPortal({ now: NOW });
  const access = { apiRoot: portal.apiRoot, token: portal.token };
  const instruments = (await lco(access).raw({ path: "instruments/", safe: true })).json();
  const catalogue = parseCatalogue(instruments, NOW);
  const facility = lco({ ...access, catalogue });
  const account = await facility.requests.fetchAccount();
  const judge = { facility, account, now: NOW };

  const corners = await askAll(portal, cornerCases);
  yield cornerFigure(corners, judge);
  yield await mending(portal, facility);
  // Requests at an IPP of 1 spend nothing until they are observed, so the account stays true.
  yield await roundTrip(facility);

  const groups = await askAll(
    portal,
    seeds(GROUPS).map((seed) => groupCase(seed, catalogue)),
  );
  yield* verdictFigures(groups, judge);

  const tight = groups.flatMap((one) => {
    const [request] = one.portal.requests ?? [];
    return (request && lengthened(one, request.largest_interval - request.duration - 2)) ?? [];
  });
  const edges = await askAll(portal, tight.slice(0, EDGES));
  yield edgeFigure(edges, judge);

  const expansions = await askAll(
    portal,
    seeds(EXPANSIONS).map((seed) => expansionCase(seed, catalogue)),
  );
  yield expansionFigure(expansions, judge);

  if (!process.env.AEON_RECORD) return;
  const cases = [...corners, ...sampleOf(groups, 150, 1200), ...sampleOf(expansions, 15, 4000)];
  writeSample({ now: NOW.toISOString(), instruments, account, cases });
}
