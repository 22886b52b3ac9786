import { InputError, quote } from "@aeon/core";
import { type Refuse, scanXml } from "@aeon/core/xml";
import type { Observations } from "../astrometry/observation.ts";
import { Tally } from "../astrometry/tally.ts";
import { decode } from "./decode.ts";
import { AdesFields, MAX_FIELDS } from "./fields.ts";

const RECORDS = new Set(["optical", "offset", "occultation", "radar"]);
/** The MPC's website wraps 80-column records in HTML. */
const STARTS_XML = /^\s*<(?!!doctype html|html|pre\b|body\b)(?:\?xml|!|[a-z][\w:]*[\s>/])/i;

export const isXml = (text: string): boolean => STARTS_XML.test(text);

const refuse: Refuse = (problem, { line, column }) => {
  throw new InputError(`Line ${line}, column ${column}: ${problem}`);
};

/** Reads the records wherever they stand: in an `obsBlock`, or directly under `ades`. */
export function parseAdesXml(text: string): Observations {
  const tally = new Tally("ADES");
  let depth = 0;
  let record: { line: number; depth: number; fields: [string, string][] } | undefined;
  const scanner = scanXml(
    {
      open(name, _attributes, place) {
        if (depth++ === 0 && name !== "ades") {
          refuse(`The XML is ${quote(name)}, not ADES, whose root is "ades".`, place);
        }
        if (record?.fields.length === MAX_FIELDS)
          refuse(`A record has more than ${MAX_FIELDS} fields.`, place);
        if (!record && RECORDS.has(name)) record = { line: place.line, depth, fields: [] };
      },
      close(name, value) {
        const level = depth-- - (record?.depth ?? 0);
        if (!record || level > 1) return;
        const { line, fields } = record;
        if (level === 1) return void fields.push([name, value]);
        record = undefined;
        const summary = (): string => fields.map((field) => field.join("=")).join(" ");
        tally.add(line, () => decode(new AdesFields(fields), line), summary);
      },
    },
    refuse,
  );
  // A declaration is an error unless it comes first, and pasting often puts a blank line above it.
  scanner.write(text.replace(/^(\s*)<\?xml[^>\n]{0,200}>/, "$1").replaceAll("\uFEFF", ""));
  scanner.end();
  return tally.result();
}
