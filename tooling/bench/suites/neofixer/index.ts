import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Figure } from "@aeon/harness";
import { medianCpuMs } from "@aeon/harness";
import { neofixer, packDesignation } from "@aeon/neofixer";

const FULL = 42_000;
const TENTH = FULL / 10;
/** Quadratic growth would give 10. */
const MOST_GROWTH = 2;

const NUMBERS = [
  ...["score", "cost", "importance", "urgency", "interest", "jd", "ra deg", "dec deg", "vmag"],
  ...["uncert", "rate", "elong", "gc", "obs num", "obs used", "obs last", "arc len", "arc used"],
  ...["residual", "u", "h", "q", "moid", "neo", "geo"],
];

/** A list with every documented field and made-up values. One object in thirteen is numbered. */
function replyOf(count: number): string {
  const objects = Array.from({ length: count }, (_, at) => ({
    packed: packDesignation(at % 13 ? `${2000 + (at % 27)} AB${Math.ceil(at / 27)}` : 10_000 + at),
    ...{ provisional: null, number: null, priority: "low", status: null, neocp: false },
    ...{ time: "2026-03-21T04:00:00Z", ra: "12:00:00", dec: "+10:00:00" },
    ...{ impact: null, nhats: null, radar: null, yarkov: null },
    ...Object.fromEntries(NUMBERS.map((key, column) => [key, ((at * 7 + column) % 9000) / 100])),
  }));
  const ids = objects.map(({ packed }) => packed);
  const byId = Object.fromEntries(objects.map((object) => [object.packed, object]));
  return JSON.stringify({ jsonrpc: "2.0", result: { num: count, ids, objects: byId }, id: null });
}

function heapBytes(): number {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc()");
  return process.memoryUsage().heapUsed;
}

async function measure(count: number): Promise<{ ms: number; bytes: number }> {
  const body = replyOf(count);
  const client = neofixer({ apiRoot: "http://127.0.0.1/", fetch: async () => new Response(body) });
  const list = (): Promise<unknown[]> => client.targetList({ site: "500" });
  const ms = await medianCpuMs(list);
  const before = heapBytes();
  const targets = await list();
  const bytes = heapBytes() - before;
  if (targets.length !== count) throw new Error(`Only ${targets.length} of ${count} were read.`);
  return { ms, bytes };
}

export default async function* targetList(): AsyncIterable<Figure> {
  const [tenth, full] = [await measure(TENTH), await measure(FULL)];
  const figure = (what: string, small: number, large: number, unit: string): Figure => {
    const growth = large / FULL / (small / TENTH);
    return {
      what: `${what} per object, for ${FULL} targets over ${TENTH}`,
      measured: `${growth.toFixed(2)} (${large.toFixed(0)} ${unit} against ${small.toFixed(1)} ${unit})`,
      target: `at most ${MOST_GROWTH}`,
      met: growth > 0 && growth <= MOST_GROWTH,
    };
  };
  yield figure("Processor time", tenth.ms, full.ms, "ms");
  yield figure("Memory held", tenth.bytes / 2 ** 20, full.bytes / 2 ** 20, "MiB");
}
