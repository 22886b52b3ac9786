import type { Reader } from "../table.ts";
import { Records } from "./records.ts";
import { LONGEST_YAML, parseYaml } from "./yaml-document.ts";

export const read: Reader<string> = async function* (pieces, options) {
  let text = "";
  for await (const piece of pieces) {
    text += piece;
    if (text.length > LONGEST_YAML) break;
  }
  const { value, lineOf } = parseYaml(text.replace(/^```.*/gm, ""));
  yield new Records("YAML", options, lineOf).rowsIn(value, 1);
};
