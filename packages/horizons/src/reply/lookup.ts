import { InputError, isRecord, quote } from "@aeon/core";
import type { LookupMatch } from "./tables.ts";

const textOrNull = (value: unknown): string | null =>
  typeof value === "string" && value !== "" ? value : null;

function toMatch(found: unknown): LookupMatch {
  const { name, type, pdes, spkid, alias } = isRecord(found) ? found : {};
  const isId = /^(string|number)$/.test(typeof spkid) && /^-?\d{1,15}$/.test(`${spkid}`);
  if (typeof name !== "string" || !isId) {
    throw new InputError(`The match ${quote(name ?? found)} lacks its name or its SPK id.`);
  }
  return {
    name,
    type: textOrNull(type),
    designation: textOrNull(pdes),
    spkId: Number(spkid),
    aliases: Array.isArray(alias) ? alias.filter(textOrNull) : [],
  };
}

/** With no match, `count` is the text "0" and there is no `result`. */
export function lookupFromJson({ result }: Record<string, unknown>): LookupMatch[] {
  return Array.isArray(result) ? result.map(toMatch) : [];
}

export function lookupFromText(lines: string[]): LookupMatch[] {
  const blocks: Map<string, string>[] = [];
  for (const line of lines) {
    const [key = "", ...value] = line.split("=");
    if (key.trim() === "Object name") blocks.push(new Map());
    blocks.at(-1)?.set(key.trim(), value.join("=").trim());
  }
  return blocks.map((block) =>
    toMatch({
      name: block.get("Object name"),
      type: block.get("Type"),
      pdes: block.get("Primary designation"),
      spkid: block.get("Primary SPKID"),
      alias: block.get("Aliases")?.split(", "),
    }),
  );
}
