import { join } from "node:path";
import { type Figure, medianMs, python } from "@aeon/harness";
import { planner, type WindowColumns } from "@aeon/sky";

const site = { code: "lsc", latitudeDeg: -30.167383, longitudeDeg: -70.804789, heightM: 2198 };
// A night with a bright Moon in the middle of it.
const query = {
  start: "2025-03-13T16:00:00",
  end: "2025-03-14T16:00:00",
  maxAirmass: 2,
  minMoonDeg: 30,
};
const GRID_S = 300;

/** Points spread evenly over the sphere, in no order of declination. */
function sphere(count: number): { raDeg: Float64Array; decDeg: Float64Array } {
  const spread = (step: number): Float64Array =>
    Float64Array.from({ length: count }, (_, index) => (index * step) % 1);
  return {
    raDeg: spread(0.754_877_666_246_693).map((turn) => turn * 360),
    decDeg: spread(0.569_840_290_998_053).map((part) => (Math.asin(2 * part - 1) * 180) / Math.PI),
  };
}

const solve = (targets: ReturnType<typeof sphere>): WindowColumns =>
  planner(site, query).batch(targets);

export default async function* (): AsyncIterable<Figure> {
  const [small, large] = [sphere(10_000), sphere(100_000)];
  const peer = await python("3.12", join(import.meta.dirname, "sky-bench.txt")).run<{
    ms: number;
    observable: boolean[];
  }>(join(import.meta.dirname, "peer.py"), {
    site,
    query,
    raDeg: [...small.raDeg],
    decDeg: [...small.decDeg],
  });
  const began = performance.now();
  const { totalS } = solve(small);
  const firstMs = performance.now() - began;
  const smallMs = await medianMs(() => solve(small), 15);
  yield {
    what: "10,000 targets for 24 hours, against astroplan's is_observable",
    measured: `${(peer.ms / smallMs).toFixed(0)} times faster (${smallMs.toFixed(1)} ms against ${peer.ms.toFixed(0)} ms; first call ${firstMs.toFixed(0)} ms)`,
    target: "100 times",
    met: peer.ms / smallMs >= 100,
  };

  const differing = [...totalS].filter((seconds, index) => seconds > 0 !== peer.observable[index]);
  const unexplained = differing.filter((seconds) => seconds === 0 || seconds >= GRID_S).length;
  yield {
    what: "Targets with another verdict than astroplan's",
    measured: `${unexplained}, and ${differing.length - unexplained} whose window falls between its grid points`,
    target: "0",
    met: unexplained === 0,
  };

  const largeMs = await medianMs(() => solve(large), 7);
  yield {
    what: "100,000 targets against 10,000",
    measured: `${(largeMs / smallMs).toFixed(1)} times as long (${largeMs.toFixed(0)} ms)`,
    target: "linear: at most 15 times",
    met: largeMs / smallMs <= 15,
  };
}
