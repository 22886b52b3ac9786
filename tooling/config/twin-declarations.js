// Writes a .d.cts beside each .d.ts in dist/. tsup would bundle everything a second time for them.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

for (const name of readdirSync("dist").filter((file) => file.endsWith(".d.ts"))) {
  const declarations = readFileSync(`dist/${name}`, "utf8");
  const twin = declarations.replace(/(["']\.\/[^"']+)\.js(["'])/g, "$1.cjs$2");
  writeFileSync(`dist/${name.replace(/ts$/, "cts")}`, twin);
}
