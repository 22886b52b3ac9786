// Parses a saved reply in a process of its own, so that its peak memory is its own.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { parseLocations } from "@aeon/ssc";

const before = process.memoryUsage.rss();
const start = performance.now();
const { satellites } = await parseLocations(createReadStream(process.argv[2] ?? ""));
const seconds = (performance.now() - start) / 1000;
const grownBytes = process.resourceUsage().maxRSS * 1024 - before;

const digest = createHash("sha256");
let resultBytes = 0;
for (const values of satellites.flatMap((track) => [
  track.timeMs,
  ...Object.values(track.columns),
])) {
  if (!(values instanceof Float64Array)) continue;
  digest.update(values);
  resultBytes += values.byteLength;
}
console.log(JSON.stringify({ seconds, grownBytes, resultBytes, digest: digest.digest("hex") }));
