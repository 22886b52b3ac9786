import { describeHtml, InputError, isRecord, quote } from "@aeon/core";
import { readApproaches, startsApproaches } from "./approaches.ts";
import { readEphemeris } from "./ephemeris.ts";
import { closingWords, failureIn, refusal } from "./failures.ts";
import { isApiLine, isRule } from "./header.ts";
import { plainText, toLines } from "./lines.ts";
import { lookupFromJson, lookupFromText } from "./lookup.ts";
import { readObject, startsObject } from "./object.ts";
import { assertWholeSpk } from "./spk.ts";
import type { HorizonsReply, SpkFile } from "./tables.ts";

const NEWEST_MAJOR_VERSION = 1;

function fromText(text: string): HorizonsReply {
  const plain = plainText(text);
  const ephemeris = readEphemeris(plain);
  if (ephemeris) return ephemeris;
  const lines = toLines(plain);
  const title = lines.findIndex(startsApproaches);
  if (title >= 0) return readApproaches(lines, title);
  if (/^\s{0,8}(Object name +=|NOTICE: no matches found)/m.test(text)) {
    return { kind: "lookup", matches: lookupFromText(lines) };
  }
  const failure = failureIn(lines);
  if (failure) throw failure;

  if (lines.some((line) => /^\s*(Target body name:|\$\$EOE)/.test(line))) {
    throw new InputError("The table has no $$SOE line, so it has been cut short.");
  }
  const isAboutBody = lines.some(startsObject) && lines.some(isRule);
  const said = closingWords(lines);
  if (isAboutBody && !said) return readObject(lines);
  if (said && (isAboutBody || lines.some(isApiLine))) throw refusal(said, text);
  const page = describeHtml(text);
  const found = page ? `an HTML page: ${quote(page)}` : said ? quote(said) : "empty";
  throw new InputError(`This is not a whole reply of Horizons, with its header. It is ${found}.`);
}

function toSpk(base64: string, id: unknown): SpkFile {
  let binary = "";
  try {
    binary = atob(base64);
  } catch {
    // Refused below, with whatever else is no kernel.
  }
  const spkId = typeof id === "string" || typeof id === "number" ? Number(id) : Number.NaN;
  if (!/^(DAF\/SPK|NAIF\/DAF)/.test(binary) || !Number.isInteger(spkId)) {
    throw new InputError("The spk of the reply is not an SPK file in base 64, with its id.");
  }
  const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
  assertWholeSpk(bytes);
  return { kind: "spk", spkId, bytes };
}

function parseJson(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The reply is not whole JSON: ${(error as Error).message}.`);
  }
}

function fromJson(body: Record<string, unknown>): HorizonsReply {
  const { signature, result, error, spk } = body;
  const version = isRecord(signature) ? signature.version : undefined;
  if (typeof version === "string" && Number.parseInt(version, 10) > NEWEST_MAJOR_VERSION) {
    throw new InputError(`The reply is of version ${quote(version)}; Aeon reads version 1.`);
  }
  if (typeof error === "string" && error !== "") {
    const all = typeof result === "string" && result.includes(error) ? result : [result, error];
    const text = [all]
      .flat()
      .filter((part) => typeof part === "string")
      .join("\n");
    throw failureIn(toLines(plainText(text))) ?? refusal(error, text);
  }
  if (typeof spk === "string") return toSpk(spk, body.spk_file_id);
  if (typeof result === "string") return fromText(result);
  if ("count" in body) return { kind: "lookup", matches: lookupFromJson(body) };
  throw new InputError("This JSON is not a reply of Horizons: it has no result.");
}

/**
 * Reads any reply of Horizons or its lookup API, as text or JSON, such as one saved from the website.
 * @throws HorizonsError or NoMatchError if the reply is a refusal; InputError if it is damaged.
 * @example
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { parseHorizons } from "@aeon/horizons";
 *
 * const reply = parseHorizons(await readFile("horizons_results.txt", "utf8"));
 * if (reply.kind === "vectors") console.log(reply.rows);
 * ```
 */
export function parseHorizons(reply: string): HorizonsReply {
  const text = reply.replace(/^\uFEFF+/, "");
  // Pasted JSON can come under a comment, or in a Markdown fence.
  const json = text.trimStart().replace(/^(?:(?:```|\/\/).*[\r\n]+){1,20}/, "");
  if (!json.startsWith("{")) return fromText(text);
  return fromJson(parseJson(json.trimEnd().replace(/```$/, "")));
}
