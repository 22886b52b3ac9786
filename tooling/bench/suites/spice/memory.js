// Reads the kernel of huge.ts, and prints what that cost.
import assert from "node:assert/strict";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { openSpice } from "@aeon/spice/node";

const sightline = { target: -1, observer: 10 };
const start = performance.now();
const { state, batch } = await openSpice(process.argv.slice(2));
state(sightline, { et: 0.5 });
const firstStateMs = performance.now() - start;

const spread = Float64Array.from({ length: 10_000 }, (_, n) => 2500 * n + 0.5);
assert.equal(batch(sightline, spread).at(-6), 2500 * 9999);
const peakBytes = 1024 * process.resourceUsage().maxRSS;

const ets = Float64Array.from({ length: 500_000 }, (_, n) => 2500 * (n % 100) + 0.5);
const output = new Float64Array(6 * ets.length);
for (let run = 0; run < 10; run++) batch(sightline, ets, output);
const profiler = new GCProfiler();
profiler.start();
const before = getHeapStatistics().used_heap_size;
batch(sightline, ets, output);
let allocated = getHeapStatistics().used_heap_size - before;
for (const { beforeGC, afterGC } of profiler.stop().statistics) {
  allocated += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
}

console.log(JSON.stringify({ firstStateMs, peakBytes, heapBytesPerState: allocated / ets.length }));
