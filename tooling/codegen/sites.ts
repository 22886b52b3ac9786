// Usage: npx tsx tooling/codegen/sites.ts obscodes_extended.json YYYY-MM
import { readFileSync, writeFileSync } from "node:fs";
import { generateSites } from "./sites-table.ts";

const [list = "../shared/reference/sites/obscodes_extended-2026-10.json", month = "2026-10"] =
  process.argv.slice(2);
writeFileSync(
  new URL("../../packages/sky/src/sites/mpc.generated.ts", import.meta.url),
  generateSites(JSON.parse(readFileSync(list, "utf8")), month),
);
