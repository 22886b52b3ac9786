import { pack } from "./pack.ts";
import { COMET_TYPE, convert, type Form } from "./scheme.ts";

/** A designation, packed, and what was written beside it. Ranges are left to `unpack`. */
export interface Written {
  packed: string;
  name?: string | undefined;
  /** Packed: the one beside a number. */
  provisional?: string | undefined;
}

const YEAR = String.raw`(?:A\d{3}|\d{4})`;
const TYPE_AND_YEAR = String.raw`${COMET_TYPE}(?: ?/ ?\d{1,4}|[ -]?\d{4})`;
const IN_YEAR = String.raw`[ -]?(?:[A-Z]{2}\d*|[A-Z] ?\d+)`;
const PROVISIONAL = `(?:${TYPE_AND_YEAR}|${YEAR})${IN_YEAR}`;
const SURVEY = String.raw`\d{4} (?:P-L|T-[123])`;
const form = (pattern: string): RegExp => new RegExp(`^${pattern}$`, "iu");
const BESIDE_NUMBER = form(`(?:${PROVISIONAL}|${SURVEY})`);

function written(designation: string, name?: string, beside?: string): Written | undefined {
  const packed = pack(designation);
  return packed
    ? { packed, name: name || undefined, provisional: beside && pack(beside) }
    : undefined;
}

/** `Eros`, `van de Hulst` and `'Aylo'chaxnim`, but not what is left of a mistyped `2024 YR4`. */
function isNameOf(number: string, name: string): boolean {
  const letters = name.match(/\p{L}/gu)?.length ?? 0;
  if (letters < 2 || !/^[\p{L}\p{M}'’‘`!|=. -]+$/u.test(name)) return false;
  const couldBeYear = /^(?:18|19|20)\d\d$/.test(number);
  if (couldBeYear) return letters > 2 && !/^[A-Z]{2}\p{L}?(?: |$)/u.test(name);
  return letters > 2 || number.length !== 4 || /^[A-Z][a-z]$/.test(name);
}

/** Parts `Schwassmann-Wachmann 3-C`, but not `C-G`, `Tempel II` or `Spacewatch-Hu`. */
function nameAndFragment(text: string): [name: string, fragment?: string] {
  const [, name = "", gap = "", letters = ""] =
    /^(.*?)([ -]*fragment |[ -]+|(?<=\d)|^)([a-z]{1,2})$/i.exec(text) ?? [];
  if (!letters || /\d{3}$/.test(name)) return [text];
  if (/\d$/.test(name) || gap.length > 3) return [name, letters];
  if (name === "") return letters.length === 1 ? [name, letters] : [text];
  const isInitial = /(?:^|[ -])\p{L}\.?$/u.test(name);
  const isNumeral = gap === " " && /^(?:II?|I?V)$/i.test(letters);
  return isInitial || isNumeral || !/^(?:.|[A-Z]{2})$/.test(letters) ? [text] : [name, letters];
}

/** The letters of a fragment stand before the name, after it, or in both places. */
function comet(designation: string, rest: string, beside?: string): Written | undefined {
  const [lead = "", before] =
    /^(?:-(?=[a-z]{1,2}(?:$|[ /(]))| ?(?=[a-z]{1,2}(?:$|\/| \()))([a-z]{1,2})/i.exec(rest) ?? [];
  const isName = lead.startsWith(" ") && /^[A-Z][a-z]$/.test(before ?? "");
  const tail = isName ? rest : rest.slice(lead.length);
  // The fragments P1 and Q2 of Shoemaker-Levy 9 have no packed form, and are not their parent.
  if (!/^(?:$|\/| ?\(|[ -][\p{L}'’‘`])/u.test(tail) || /^[ -]\p{L}\d/u.test(tail)) return undefined;
  const [name, after] = nameAndFragment(
    tail
      .replace(/^[/-]|[(){}]/g, " ")
      .replace(/ +/g, " ")
      .trim(),
  );
  const [fragment, other] = new Set(
    [isName ? undefined : before, after].flatMap((letters) => letters?.toUpperCase() ?? []),
  );
  return other
    ? undefined
    : written(fragment ? `${designation}-${fragment}` : designation, name, beside);
}

const FORMS: Form<Written>[] = [
  [
    form(String.raw`(?:\((\d+)\) ?|(\d+) )(?:([^\d(]+?) ?)?\(?(${PROVISIONAL}|${SURVEY})\)?`),
    (bracketed, number, name, beside) =>
      bracketed || !name || isNameOf(number, name)
        ? written(bracketed || number, name, beside)
        : undefined,
  ],
  // `(45) 1` and `(45) Eugenia I` are a moon of the asteroid.
  [
    form(String.raw`\((\d+)\) ?(?!(?:.* )?(?:\d{1,3}|I{1,3})$)(.*)`),
    (number, name) => written(number, name),
  ],
  [
    form(String.raw`(\d{1,4})([PDI])/(\d{3,4}${IN_YEAR})(?!(?<=[A-Z])[A-Z])(.*)`),
    (number, type, beside, rest) => comet(number + type, rest, `${type}/${beside}`),
  ],
  [
    form(String.raw`(\d{1,4}[PDI](?=[ /(-])|\d{1,3} [PDI](?=/|$))(.*?)(?: ?\((${PROVISIONAL})\))?`),
    (number, rest, beside) => comet(number.replace(" ", "").toUpperCase(), rest, beside),
  ],
  [form(`(${PROVISIONAL})(?!\\d)(.*)`), (designation, rest) => comet(designation, rest)],
  // Horizons puts the name first.
  [
    form(String.raw`(\D+?(?: \d\d?)?) \(?((?:${PROVISIONAL}|\d{1,4}[PDI])(?:-[A-Z]{1,2})?)\)?`),
    (name, designation) =>
      // A supernova's designation looks like an asteroid's.
      /^(?:SN|AT|TDE)$/i.test(name) ? undefined : comet(designation, ` (${name})`),
  ],
];

/** Undefined unless the text holds an unpacked designation, alone or with a name. */
export function readWritten(given: string): Written | undefined {
  const text = given
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\s_]+/g, " ")
    .replace(/[‐‑–—−]/g, "-")
    .trim()
    .replace(/^(?:comet|asteroid|minor planet) /i, "")
    .replace(/^\(([^()]+)\)$/, "$1");
  const [, number = "", name = "", remark = ""] = /^(\d+) (.+?)(?: \((.+)\))?$/.exec(text) ?? [];
  if (isNameOf(number, name) && !/^[PDI](?:$|-)/i.test(name)) {
    return written(number, name, BESIDE_NUMBER.test(remark) ? remark : undefined);
  }
  // One word with no slash is a designation as it stands, or an observer's own name.
  return written(text) ?? (/[ /(]/.test(text) ? convert(FORMS, text) : undefined);
}
