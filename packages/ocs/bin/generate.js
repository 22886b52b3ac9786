#!/usr/bin/env node
// The generator alone, for a project that does not install the aeon program.
import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { createTransport, decodeText } from "@aeon/core";
import { generateInstruments, parseCatalogue } from "../dist/index.js";

const USAGE = `Usage: aeon-ocs-generate SOURCE > instruments.generated.ts
SOURCE is a portal's instruments/ reply: a URL, a file, or - for stdin.`;

/** @type {(source: string) => Promise<unknown>} */
async function read(source) {
  if (/^https?:\/\//i.test(source)) {
    const call = { path: source, safe: true, headers: { accept: "application/json" } };
    return (await createTransport({ id: "ocs" }).send(call)).json();
  }
  const bytes = await buffer(source === "-" ? process.stdin : createReadStream(source));
  return JSON.parse(decodeText(bytes).text);
}

const [source, extra] = process.argv.slice(2);
try {
  if (source === "--help") console.log(USAGE);
  else if (!source || extra) throw new Error(USAGE);
  else process.stdout.write(generateInstruments(parseCatalogue(await read(source), new Date())));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
