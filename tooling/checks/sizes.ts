import { publishedPackages } from "@aeon/harness";
import { bundleForBrowsers } from "./bundle.ts";

const kB = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;

console.log("| Package | Minified | Gzipped |\n| --- | --- | --- |");
for (const { id } of publishedPackages().filter((one) => one.id !== "cli")) {
  const { code, gzipBytes } = await bundleForBrowsers([id]);
  console.log(`| \`@aeon/${id}\` | ${kB(Buffer.byteLength(code))} | ${kB(gzipBytes)} |`);
}
