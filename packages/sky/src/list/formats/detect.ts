import { describeHtml, InputError } from "@aeon/core";
import { PIECE } from "../source/bytes.ts";
import type { Reader } from "../table.ts";

/** How a format begins, and its reader, which is loaded only when it is met. */
type Format<Piece> = [begins: Pick<RegExp, "test">, load: () => Promise<{ read: Reader<Piece> }>];

const BINARY: Format<Uint8Array>[] = [
  [/^SIMPLE {2}=/, () => import("./fits.ts")],
  [/^PK\p{Cc}{2}/u, () => import("./xlsx/workbook.ts")],
];

/** The first lines are mostly keys, and else items or indented. A table's title may look like a key. */
function looksLikeYaml(head: string): boolean {
  const lines = head.split("\n").filter((line) => !/^\s*(?:#|$)|^(?:---|%YAML|```)/.test(line));
  const isKey = (line: string): boolean =>
    /^[ -]*(?:\{|[^,;|\t]{1,80}?:(?: |$))/.test(line.slice(0, 200));
  const first = lines.slice(0, Math.min(Math.max(lines.length - 1, 1), 12));
  const keys = first.filter(isKey).length;
  // `M42: 05:35:17 -05:23:28` is a line of text.
  if (
    first.every((line) => /^[^\s{-][^{]*?: [^{]*\d[.:h ]+\d.*[ ,][+−-]?\d/.test(line.slice(0, 200)))
  )
    return false;
  return keys > first.length / 2 && first.every((line) => isKey(line) || /^[ -]/.test(line));
}

/** Its epoch and four angles; or its date of perihelion, distance and eccentricity. */
const ASTEROID_LINE = String.raw`.{20}[I-K]\d\d[1-9A-C][1-9A-V](?: +\d+\.\d+){4}`;
const COMET_LINE = String.raw`.{4}[CPDXIA].{9}\d{4} \d\d [ \d]\d\.\d+ +\d+\.\d+ +\d\.\d+ `;

const isHtml = (head: string): boolean =>
  describeHtml(head) !== undefined ||
  /^\s*<(?:table(?! (?:length|masked)=)|div|[ou]l)\b/i.test(head);

const isOtherXml = (head: string): boolean =>
  /^\s*<(?!(?:\w+:)?VOTABLE)[\w:.-]+[\s>]/i.test(
    head.slice(0, 4096).replace(/<!--.*?-->|<[?!](?!--)[^>]*>/gs, ""),
  ) &&
  !hasKeywords(head) &&
  /<\?xml|\/>|<\//.test(head);

const LATEX = /^ *\\(?:documentclass|startdata|begin\{(?:tabular|(?:long|deluxe)?table))/m;
const isLatexRow = (line: string): boolean => /\\ *$/.test(line.slice(-20)) && /&.*&/.test(line);
const isLatex = (head: string): boolean =>
  LATEX.test(head) || head.split("\n", 20).filter(isLatexRow).length > 1;

const REGIONS =
  /^(?:# Region file format|global \w+=|(?:fk[45]|icrs|j2000|b1950|galactic) *[;\n] *(?:circle|point|box|ellipse|annulus|text)[ (])/im;

const KEYED_LINE =
  /^ *(?:\w+=)?(?:source|name|target|object|star)[ \t:=].{1,80}?[ \t,](?:ra[ \t:=]{1,9}\d.{1,40}dec[ \t:=]|coordinates[ \t:=]{1,9}\d)/i;
const TWO_ANGLES = /^[^#]{0,200}?\d[.:]\d[\d.:]{0,20}[\s,;|]{1,20}[+-]?\d+[.:]\d/;
/** Keywords in braces, repeated as YAML does not allow, or in the sections of INI and TOML. */
const KEYED_BLOCKS =
  /^skymodel fileformat|\{[ \t]*\n(?:[^{}\n]*\n){0,20}[ \t]*RA[ \t]+\d|^ra: *["']?\d.*\n(?:.*\n){1,40}ra: *["']?\d|^\[.+\] *\n(?:.*\n){0,20} *ra *= *["']?\d/im;

/** A name, and an RA on a later line, as in the catalogues of SCHED. */
const KEYED_LINES = /^ *(?:source|name|target|object) *=.*\n(?:.*\n){0,5} *ra *= *["']?\d/im;

/** A table's title may give a position by keywords too, but then its rows outnumber it. */
function hasKeywords(head: string): boolean {
  const lines = head.split("\n");
  const keyed = lines.filter((line) => KEYED_LINE.test(line));
  const rows = lines.filter((line) => !KEYED_LINE.test(line) && TWO_ANGLES.test(line));
  if (KEYED_LINES.test(head) && rows.every((line) => line.includes("="))) return true;
  return keyed.length > (head.startsWith("::script:") ? 0 : rows.length) || KEYED_BLOCKS.test(head);
}

const TEXT: Format<string>[] = [
  [{ test: isHtml }, () => import("./html.ts")],
  [/^\s*\[\s*\[\s*["'\d-]/, () => import("./json-rows.ts")],
  // Python's lists and dictionaries, with their single quotes and comments, are YAML but not JSON.
  [/^(?:#.*\n)*\s*(?:\[\s*)?\{\s*'|^(?:#.*\n)+\s*(?:\[\s*)?\{\s*"/, () => import("./yaml.ts")],
  [/^\s*(?:(?:```|\/\/).*\n\s*)*(?:\{|\[(?!\[[a-z])\s*(?:[{[\]"/]|$))/, () => import("./json.ts")],
  [{ test: isOtherXml }, () => import("./xml.ts")],
  [
    /^(?:::script:.*?::data:+)?\s*<(?:[?!]|(?:\w+:)?VOTABLE)/is,
    () => import("./votable/document.ts"),
  ],
  [/^\s*# ?%ECSV/, () => import("./ecsv.ts")],
  [/^(?:\\.*\n| *\n)*(?:\|.*\| *\n){1,4}(?: *\n)* [^|\n]*(?:\n|$)/, () => import("./ipac.ts")],
  // Below a row of types, the values need not begin with a space.
  [
    /^(?:\\.*\n| *\n)*\|.*\n(?:\| *(?:char|double|float|real|int|long|date) *)+\| *\n(?:\|.*\n){0,2}[^|\n]+(?:\n|$)/,
    () => import("./ipac.ts"),
  ],
  [/^Byte-by-byte Description of file/m, () => import("./cds.ts")],
  [
    new RegExp(`^(?:MINOR PLANET CENTER ORBIT|${ASTEROID_LINE}|${COMET_LINE})`, "m"),
    () => import("./mpc.ts"),
  ],
  [/^\S+ +J2000 .*\n\S+ +B1950 .*\n-+ *\nBAND /m, () => import("./vla.ts")],
  [/^[^,\n#]+,f(?:\|[^,\n]*)?, *\d[\d:.]*(?:\|[^,\n]*)?, *[+-]?\d+:/m, () => import("./xephem.ts")],
  [{ test: isLatex }, () => import("./latex.ts")],
  [REGIONS, () => import("./regions.ts")],
  [/^# +\d+ (?:ALPHA_\w+|X(?:WIN)?_(?:WORLD|IMAGE)) /m, () => import("./sextractor.ts")],
  [
    /^PSR[JB]?\s+[JB]?\d{4}[+-]\d.*\n(?:.*\n){0,30}(?:RAJ|ELONG|LAMBDA)\s+\d/m,
    () => import("./pulsars.ts"),
  ],
  [{ test: hasKeywords }, () => import("./keyed.ts")],
  [{ test: looksLikeYaml }, () => import("./yaml.ts")],
];

/** Enough text to tell the format by, beyond any comments and headings. */
const HEAD_LENGTH = 512;

export function isHeadEnough(head: string): boolean {
  if (head.length < HEAD_LENGTH || head.length >= PIECE) return head.length >= PIECE;
  const body = head.slice(Math.max(head.lastIndexOf("\n#"), head.lastIndexOf("\n\\"), 0));
  return body.length >= HEAD_LENGTH && !/^(?:Title:|::script:|[\\|])/.test(head);
}

const loadFor = async <Piece>(formats: Format<Piece>[], head: string) =>
  (await formats.find(([begins]) => begins.test(head))?.[1]())?.read;

/** @param head - The first bytes, a character each. */
export const binaryReaderFor = (head: string): Promise<Reader<Uint8Array> | undefined> =>
  loadFor(BINARY, head);

/** @throws InputError for what is no list at all. */
export async function textReaderFor(head: string): Promise<Reader<string>> {
  if (/^PK.{2}.*\0|\0\0/s.test(head.slice(0, HEAD_LENGTH))) {
    throw new InputError(
      "The list is not text, FITS, xlsx or gzip. Save it as one of those, or unpack it.",
    );
  }
  const read = await loadFor(TEXT, head.replace(/\r\n?/g, "\n"));
  return read ?? (await import("./text/reader.ts")).read;
}
