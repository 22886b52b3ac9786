import { gzipSync } from "node:zlib";
import { publishedPackages } from "@aeon/harness";
import { splitForBrowsers } from "./bundle.ts";

const kB = (chunks: Uint8Array[]): string =>
  `${Math.round(chunks.reduce((sum, { length }) => sum + length, 0) / 1000)} kB`;
const gzipped = (chunks: Uint8Array[]): Uint8Array[] => chunks.map((chunk) => gzipSync(chunk));

console.log("| Package | Minified | Gzipped | Loaded when needed, gzipped |");
console.log("| --- | --- | --- | --- |");
for (const { id } of publishedPackages().filter((one) => one.id !== "cli")) {
  const { first, later } = await splitForBrowsers(id);
  console.log(`| \`@aeon/${id}\` | ${kB(first)} | ${kB(gzipped(first))} | ${kB(gzipped(later))} |`);
}
