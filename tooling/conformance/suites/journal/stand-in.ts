import type { Random } from "../portal-verdict/random.ts";

/** The longest that the stand-in goes on working on a call that was lost. */
export const WORK_MS = 100;

/** A group, as far as the stand-in looks into it. */
interface Group {
  name: string;
  requests: { location: object; configurations: object[] }[];
}

interface Stored {
  group: Group & { id: number };
  isOurs: boolean;
  visibleAt: number;
}

const reset = (): never => {
  throw new TypeError("fetch failed", { cause: { code: "ECONNRESET" } });
};
const status = (code: number): Response => new Response("", { status: code });

/** What can befall a submission. */
const FAULTS: ((portal: StandIn, group: Group) => Response)[] = [
  () => reset(),
  () => status(502),
  () => status(408),
  (portal, group) => portal.store(group) && reset(),
  (portal, group) => portal.store(group) && status(504),
  (portal, group) => portal.store(group) && status(499),
  (portal, group) => portal.store(group, { lateMs: WORK_MS }) && reset(),
  (portal, group) =>
    new Response(JSON.stringify(portal.store(group)).slice(0, 40), { status: 201 }),
  (portal, group) => portal.store(group, { isOurs: false, submitter: "colleague" }) && reset(),
  (portal, group) => portal.store(atAnySite(group), { isOurs: false }) && status(502),
];

/** Another program's request of the same name, which lacks one key of ours. */
function atAnySite(group: Group): Group {
  const location = { telescope_class: "1m0" };
  return { ...group, requests: group.requests.map((request) => ({ ...request, location })) };
}

/** A portal in memory, fast enough for thousands of trials. It knows whose each group is. */
export class StandIn {
  readonly #stored: Stored[] = [];
  readonly #random: Random;
  /** Work counts from the look before a send, so that a busy machine cannot stretch it. */
  #lookedAt = 0;
  /** Whether submissions and lists fail at times. */
  faulty = true;

  constructor(random: Random) {
    this.#random = random;
  }

  /** The groups made by the submissions under trial. */
  get ours(): number[] {
    return this.#stored.filter(({ isOurs }) => isOurs).map(({ group }) => group.id);
  }

  store(sent: Group, { isOurs = true, submitter = "me", lateMs = 0 } = {}): object {
    const constraints = { max_airmass: 1.6, min_lunar_distance: 30, extra_params: {} };
    const requests = sent.requests.map((request) => ({
      ...request,
      acceptability_threshold: 90,
      configurations: request.configurations.map((one) => ({ ...one, constraints, priority: 1 })),
    }));
    const group = { ...sent, id: this.#stored.length + 1, state: "PENDING", submitter, requests };
    this.#stored.unshift({ group, isOurs, visibleAt: this.#lookedAt + lateMs });
    return group;
  }

  answer(url: URL, body: unknown): Response {
    if (typeof body === "string") {
      const group: Group = JSON.parse(body);
      if (this.faulty && this.#random.chance(0.7)) return this.#random.pick(FAULTS)(this, group);
      return Response.json(this.store(group), { status: 201 });
    }
    this.#lookedAt = Date.now();
    if (this.faulty && this.#random.chance(0.1)) return status(503);
    if (url.pathname === "/profile/") return Response.json({ username: "me" });
    const groups = this.#stored
      .filter((one) => one.visibleAt <= Date.now())
      .map((one) => one.group);
    const [, id] = /^\/requestgroups\/(\d+)\/$/.exec(url.pathname) ?? [];
    if (id) return Response.json(groups.find((group) => group.id === Number(id)));
    if (url.pathname !== "/requestgroups/") return status(404);
    return Response.json({ results: groups.slice(0, Number(url.searchParams.get("limit"))) });
  }
}
