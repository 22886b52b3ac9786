// Usage: npx tsx tooling/codegen/salt.ts track-lengths.dat proposal.xsd && npm run format
import { readFileSync, writeFileSync } from "node:fs";
import { generateNames } from "./salt-names.ts";
import { generateTracks } from "./salt-tracks.ts";

const [
  table = "../shared/reference/salt/track-lengths.dat",
  schema = "../shared/reference/salt/proposal-6.2.xsd",
] = process.argv.slice(2);
const facts = (name: string): URL =>
  new URL(`../../packages/salt/src/facts/${name}.generated.ts`, import.meta.url);
writeFileSync(facts("tracks"), generateTracks(readFileSync(table, "utf8")));
writeFileSync(facts("names"), generateNames(readFileSync(schema, "utf8")));
