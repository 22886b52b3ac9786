// Times each call of the planner in a process of its own, as peer.py does for astroplan.
import { text } from "node:stream/consumers";
import { planner } from "@aeon/sky";

/** @import { Site } from "@aeon/core" */
/** @import { VisibilityQuery } from "@aeon/sky" */

/** @type {{ site: Site, queries: VisibilityQuery[], raDeg: number[], decDeg: number[] }} */
const { site, queries, raDeg, decDeg } = JSON.parse(await text(process.stdin));
const targets = { raDeg: new Float64Array(raDeg), decDeg: new Float64Array(decDeg) };

const calls = queries.map((query) => {
  const start = performance.now();
  const { totalS } = planner(site, query).batch(targets);
  return { ms: performance.now() - start, totalS };
});
console.log(
  JSON.stringify({ ms: calls.map(({ ms }) => ms), totalS: [...(calls[0]?.totalS ?? [])] }),
);
