// Usage: npx tsx tooling/codegen/saao.ts FOLDER_WITH_THE_RECORDINGS
import { writeFileSync } from "node:fs";
import { generateInstruments } from "@aeon/ocs";
import { saaoCatalogue } from "./saao-catalogue.ts";

const [directory = "../shared/reference/lco"] = process.argv.slice(2);
writeFileSync(
  new URL("../../packages/saao/src/facts/instruments.generated.ts", import.meta.url),
  generateInstruments(saaoCatalogue(directory)),
);
