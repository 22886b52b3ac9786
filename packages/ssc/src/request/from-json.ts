import { InputError, isRecord, type Path } from "@aeon/core";
import * as z from "zod";
import { queryRequestSchema } from "./conjunctions.ts";
import { CHOSEN_BY_TYPE, FREE_TEXTS, MAX_REQUEST_LENGTH } from "./from-xml.ts";
import { dataRequestSchema } from "./locations.ts";
import { graphRequestSchema, kmlRequestSchema } from "./pictures.ts";

const JAVA_CLASS = /^(?:javax?|gov)\./;
/** Deeper than any request. What lies below is left for the check to refuse. */
const MAX_DEPTH = 10;

/** Java writes `GEI_J_2000` for `GeiJ2000`, and `BfieldModel` for `BFieldModel`. */
const folded = (word: string): string => word.replace(/[_-]/g, "").toLowerCase();

let spellings: Map<string, string> | undefined;

/** A key, a choice or a type as SSC.xsd spells it. An unknown one stays as it is. */
function respelled(word: string): string {
  if (!spellings) {
    const words: unknown[] = [];
    const all = [dataRequestSchema, graphRequestSchema, kmlRequestSchema, queryRequestSchema];
    z.toJSONSchema(z.union(all), {
      io: "input",
      unrepresentable: "any",
      override: ({ jsonSchema: { properties = {}, enum: choices = [], const: only } }) =>
        void words.push(...Object.keys(properties), ...choices, only),
    });
    spellings = new Map(
      words.flatMap((one) => (typeof one === "string" ? [[folded(one), one]] : [])),
    );
  }
  return spellings.get(folded(word)) ?? word;
}

const isWrapped = (value: unknown): value is [string, unknown] =>
  Array.isArray(value) &&
  value.length === 2 &&
  typeof value[0] === "string" &&
  JAVA_CLASS.test(value[0]);

const unwrapped = (value: unknown): unknown => (isWrapped(value) ? value[1] : value);

/** NASA's JSON names Java classes: around every value today, and around only some before. */
export function isNasaJson(value: unknown): boolean {
  if (!isRecord(value)) return isWrapped(value);
  return "@class" in value || isRecord(value.Request) || Object.values(value).some(isWrapped);
}

function contentOf(given: unknown, name: string, depth: number): unknown {
  const value = unwrapped(given);
  if (typeof value === "string") {
    return FREE_TEXTS.has(name) || name === "GroundStations" ? value : respelled(value);
  }
  if (depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => contentOf(item, name, depth + 1));
  if (!isRecord(value)) return value;

  const { "@class": className = isWrapped(given) ? given[0] : undefined, ...members } = value;
  const fields = Object.entries(members).flatMap(([written, member]) => {
    // Two spellings of one key must not become one value. The check refuses the odd one.
    const key = Object.hasOwn(members, respelled(written)) ? written : respelled(written);
    return member === null ? [] : [[key, contentOf(member, key, depth + 1)]];
  });
  if (typeof className === "string" && CHOSEN_BY_TYPE.has(name)) {
    fields.push(["type", respelled(className.slice(className.lastIndexOf(".") + 1))]);
  }
  return Object.fromEntries(fields);
}

const wrapsRequest = (root: unknown): root is { Request: unknown } =>
  isRecord(root) &&
  Object.keys(root)
    .filter((key) => key !== "@class")
    .join() === "Request";

/** Reads NASA's JSON form of a request, as a value. Any other value stays as it is. */
export function fromNasaJson(value: unknown): unknown {
  if (!isNasaJson(value)) return value;
  const root = unwrapped(value);
  return contentOf(wrapsRequest(root) ? root.Request : value, "", 0);
}

/** Where a path of the typed form leads in NASA's JSON form, as far as it goes. */
export function pathInNasaJson(document: unknown, path: Path): Path {
  const found: (string | number)[] = [];
  let value = document;
  for (const step of wrapsRequest(unwrapped(document)) ? ["Request", ...path] : path) {
    if (isWrapped(value)) found.push(1);
    const members = Object.entries(unwrapped(value) ?? {});
    const [key, member] = members.find(([written]) => folded(written) === folded(`${step}`)) ?? [];
    if (key === undefined) break;
    found.push(typeof step === "number" ? step : key);
    value = member;
  }
  return found;
}

/** @throws InputError */
export function parseRequestJson(text: string): unknown {
  if (text.length > MAX_REQUEST_LENGTH) {
    throw new InputError(
      `The request is longer than the limit of ${MAX_REQUEST_LENGTH} characters.`,
    );
  }
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new InputError(`The request is neither XML nor valid JSON. ${cause}`, { cause });
  }
}
