// Usage: npx tsx tooling/codegen/lco.ts FOLDER_WITH_THE_RECORDINGS
import { writeFileSync } from "node:fs";
import { generateInstruments } from "@aeon/ocs";
import { lcoCatalogue } from "./lco-catalogue.ts";
import { lcoExamples } from "./lco-examples.ts";

const [directory = "../shared/reference/lco"] = process.argv.slice(2);
writeFileSync(
  new URL("../../packages/lco/src/facts/instruments.generated.ts", import.meta.url),
  generateInstruments(lcoCatalogue(directory), lcoExamples),
);
