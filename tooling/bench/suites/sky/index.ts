import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { DAY_MS } from "@aeon/core";
import { type Figure, mediansInTurnMs, python } from "@aeon/harness";
import { planner, type VisibilityQuery } from "@aeon/sky";

const site = { code: "lsc", latitudeDeg: -30.167383, longitudeDeg: -70.804789, heightM: 2198 };
const GRID_S = 300;
const PEER_PROCESSES = 3;
const PROCESSES_PER_PEER = 5;
// Ours are cheap, and take some five calls to be compiled, so it needs more for a warm median.
const [PEER_CALLS, AEON_CALLS] = [3, 41];

/** Nights with a bright Moon, a month apart, so that no call finds the sky of an earlier one. */
function nightOf(month: number): VisibilityQuery {
  const startMs = Date.UTC(2025, 2, 13, 16) + Math.round(month * 29.53) * DAY_MS;
  const text = (ms: number): string => new Date(ms).toISOString().slice(0, 19);
  return { start: text(startMs), end: text(startMs + DAY_MS), maxAirmass: 2, minMoonDeg: 30 };
}

/** Points spread evenly over the sphere, in no order of declination. */
function sphere(count: number): { raDeg: Float64Array; decDeg: Float64Array } {
  const spread = (step: number): Float64Array =>
    Float64Array.from({ length: count }, (_, index) => (index * step) % 1);
  return {
    raDeg: spread(0.754_877_666_246_693).map((turn) => turn * 360),
    decDeg: spread(0.569_840_290_998_053).map((part) => (Math.asin(2 * part - 1) * 180) / Math.PI),
  };
}

/** What one fresh process tells: the time of each call, in order. */
interface Calls {
  ms: number[];
}

type AeonCalls = Calls & { totalS: number[] };
type PeerCalls = Calls & { observable: boolean[] };

function jobOf(calls: number): object {
  const { raDeg, decDeg } = sphere(10_000);
  const queries = Array.from({ length: calls }, (_, month) => nightOf(month));
  return { site, queries, raDeg: [...raDeg], decDeg: [...decDeg] };
}

function runAeon(): AeonCalls {
  const script = join(import.meta.dirname, "calls.js");
  // An empty environment names no code cache and preloads nothing.
  const options = { input: JSON.stringify(jobOf(AEON_CALLS)), env: {} };
  return JSON.parse(execFileSync(process.execPath, [script], options).toString());
}

function medianOf(processes: Calls[], from: number, to?: number): number {
  const times = processes.flatMap(({ ms }) => ms.slice(from, to)).sort((a, b) => a - b);
  const middle = (times.length - 1) / 2;
  return ((times[Math.floor(middle)] ?? Number.NaN) + (times[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

const compare = (state: string, aeonMs: number, peerMs: number, times: number): Figure => ({
  what: `10,000 targets for 24 hours, against astroplan's is_observable: ${state}`,
  measured: `${(peerMs / aeonMs).toFixed(0)} times faster (${aeonMs.toFixed(1)} ms against ${peerMs.toFixed(0)} ms)`,
  target: `${times} times`,
  met: peerMs / aeonMs >= times,
});

export default async function* (): AsyncIterable<Figure> {
  const astroplan = python("3.12", join(import.meta.dirname, "sky-bench.txt"));
  const ours: AeonCalls[] = [];
  const peers: PeerCalls[] = [];
  for (let round = 0; round < PEER_PROCESSES; round++) {
    peers.push(await astroplan.run(join(import.meta.dirname, "peer.py"), jobOf(PEER_CALLS)));
    ours.push(...Array.from({ length: PROCESSES_PER_PEER }, runAeon));
  }
  yield compare("the first call of a process", medianOf(ours, 0, 1), medianOf(peers, 0, 1), 100);
  yield compare("later calls", medianOf(ours, 1), medianOf(peers, 1), 500);

  const differing = (ours[0]?.totalS ?? []).filter(
    (seconds, index) => seconds > 0 !== peers[0]?.observable[index],
  );
  const unexplained = differing.filter((seconds) => seconds === 0 || seconds >= GRID_S).length;
  yield {
    what: "Targets with another verdict than astroplan's",
    measured: `${unexplained}, and ${differing.length - unexplained} whose window falls between its grid points`,
    target: "0",
    met: unexplained === 0,
  };

  const plan = planner(site, nightOf(0));
  const [small, large] = [sphere(10_000), sphere(100_000)];
  const [smallMs, largeMs] = await mediansInTurnMs(
    [() => plan.batch(small), () => plan.batch(large)],
    9,
  );
  yield {
    what: "100,000 targets against 10,000",
    measured: `${(largeMs / smallMs).toFixed(1)} times as long (${largeMs.toFixed(0)} ms)`,
    target: "linear: at most 15 times",
    met: largeMs / smallMs <= 15,
  };
}
