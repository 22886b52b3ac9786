// Usage: npx tsx tooling/codegen/spice.ts LISTING.json
import { readFileSync, writeFileSync } from "node:fs";
import { generateCatalogue } from "./spice-catalogue.ts";

const [listing = "../shared/reference/spice/generic_kernels.json"] = process.argv.slice(2);
writeFileSync(
  new URL("../../packages/spice/src/facts/generic-kernels.generated.ts", import.meta.url),
  generateCatalogue(JSON.parse(readFileSync(listing, "utf8"))),
);
