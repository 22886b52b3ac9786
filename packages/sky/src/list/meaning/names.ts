import { InputError, quote } from "@aeon/core";
import { cleanName, isBlank } from "./cells.ts";
import { type Choices, columnsFor } from "./choices.ts";
import type { Labelled } from "./labels.ts";
import { isPrefix, type Look, lookOf } from "./name-values.ts";
import type { Sample } from "./sample.ts";

const CATALOGUES =
  "messier|m|caldwell|ngc|ic|ngcic|hip|hd|hr|sao|tic|kic|kepid|epic|gaia(?:dr\\d)?";
/** In order of preference. A column that its file marks as the name comes after the first. */
const NAMES = [
  /^(?:target|object|obj|source|star)?name$/,
  /^(?:target|object|obj|designation|mainid|identifier)$/,
  /^(?:c?toi|koi|kepoiname)$/,
  /^(?:plname|planet(?:name)?|ztfid|catalogu?e?entry|psrj?|pulsar|tns|frb|grb|nome?|nombre|objet|objekt|proper)$/,
  /^(?:iau|tns|sn|j|galaxy|gal|cluster|field|src|targ|system|main|full|dso|catalog(?:ue)?)name$/,
  /^(?:target|object|diaobject|obj|source|o)?id$/,
  /^(?:star|key|ticid|galaxy|cluster|pane|body|event|transient)$/,
  /^(?:source|label)$/,
  new RegExp(`^(?:${CATALOGUES})(?:id|no|num|number)?$`),
  /^(?!file|nick|user|pi|observer|author|first|last|filter|inst|tel|facility|site|prog|prop|const|group|type).*(?:names?|designation|mainid|identifier)$/,
  /^(?:star|src|field|cat|catalog(?:ue)?|dso|iau|obs)id$|^(?:field|desig)$/,
];
/** A first column, or another before the position, is the name unless it says that it is something else. */
const NO_NAME =
  /type|class|date|time|jd$|mag|file|filter|band|const|note|comment|flag|prio|status|frame|equinox|epoch|obstitle|collection|^(?:[a-z]|row(?:id)?|index|no|nr|num|recno|unnamed\d+)$/;
/** What a cross-match adds, which names a row that has nothing better. */
const SURVEY = /^(?:2mass|twomass|allwise|wise|sdss|tyc|ucac\d?)(?:id)?$/;
const FILE = /\.(?:fits?|fts)(?:\.\w+)?$/i;

function rankOf({ key, ucd = "", index, label }: Labelled): number {
  // Further right, an M is a magnitude, a mass or minutes.
  const rank = key === "m" && index > 0 ? -1 : NAMES.findIndex((name) => name.test(key));
  // IRSA marks its count of the rows, which must not displace a designation.
  if (rank !== 0 && /^meta\.id;meta\.main|^id_main/i.test(ucd)) return key === "id" ? 1.5 : 0.5;
  if (rank >= 0) return rank;
  return index === 0 && !NO_NAME.test(key) && label !== "#" ? NAMES.length : Infinity;
}

/** Whether a label says that its column holds names. */
export const isNameLabel = (column: Labelled): boolean => rankOf(column) < NAMES.length;

const CATALOGUE_LABEL = new RegExp(`^(${CATALOGUES}|c?toi|koi)(?:id|no|num|number)?$`);

/** Whether a text is short and plain enough for a name, and is no code, address or position. */
export const mayResolve = (text: string): boolean =>
  /^[^{}<>=;\\]{1,60}$/.test(text) &&
  text.split(/\s+/).length <= 6 &&
  !/:\/\/|\d:\d\d|\d\.\d+\s+[+-]?\d+\.\d/.test(text);

/**
 * A row's name as a resolver needs it, which would take a bare number for a minor planet's.
 * @throws InputError for what is no name, and for a number under a label such as `id`.
 */
export function nameToResolve(name: string, cells: readonly string[], columns: Labelled[]): string {
  if (name && !mayResolve(name)) throw new InputError(`${quote(name)} does not look like a name.`);
  const column = columns.find(({ index }) => cells[index] === name);
  if (!column || !/^\d[\d.]*[a-z]?$/i.test(name)) return name;
  const catalogue = CATALOGUE_LABEL.exec(column.key)?.[1];
  if (catalogue) return `${catalogue.toUpperCase().replace(/(?=DR\d)/, " ")} ${name}`;
  if (/\D$/.test(name) || /^(?:name|target|object|designation)$/.test(column.key)) return name;
  throw new InputError(`${name} is only a number. Write its catalogue too, as in NGC ${name}.`);
}

/** A column that may name a target. */
export interface NameColumn extends Labelled {
  /** Under a label that says nothing, a number is a measurement or a count. */
  takesNumbers: boolean;
  /** Whether the next column completes it, as `253` does `NGC`. */
  isPrefix?: boolean;
}

/** Ranks behind those of the labels, for columns that only their place or their values suggest. */
const [LEADING, PLACED, DESIGNATED, SURVEYED, COUNTED, WORDED, REPEATED] = [
  20, 21, 22, 23, 24, 25, 26,
];
/** Labels under which even a repeated value or a small number is the name. */
const FIRM_RANK = 4;
/** Labels under which a whole number tells the rows apart. */
const KEY_LABEL = /(?:id|no|num|number|^column1)$|^gaia/;
const MOST_LOOKED_AT = 100;
/** These name something else, whatever their values look like. */
const OF_ANOTHER =
  /host|near|neighbo|guide|offset|ref|compar|calib|tell|parent|bib|author|observer|user|^pi|inst|tel|site|prog|prop|surv|desc|remark|url|path|spec|^sp|morph|colou?r|season|month/;

/** @param leads - Whether the column stands before the position. */
function rankWith(look: Look | undefined, column: Labelled, leads: boolean): number {
  const [rank, { key }] = [rankOf(column), column];
  // A service may mark its count of the rows as their name.
  const isFirm = rank <= FIRM_RANK && Number.isInteger(rank);
  if (isFirm || (isNameLabel(column) && CATALOGUE_LABEL.test(key))) return rank;
  if (isNameLabel(column))
    return look === "counts" ? COUNTED : look === "repeats" ? REPEATED : rank;
  if (SURVEY.test(key)) return SURVEYED;
  const mayName = !NO_NAME.test(key);
  const isOwn = !OF_ANOTHER.test(key);
  if (rank < Infinity || (leads && mayName && key !== "")) {
    if (look === "counts") return COUNTED;
    if (look === "repeats" || look === "other") return REPEATED;
    // Dwarf galaxies bear such names, so these give way only to another name.
    if (look === "constellations") return PLACED;
    return column.index === 0 || (isOwn && look && look !== "words") ? LEADING : WORDED;
  }
  if (!isOwn || /type|class|file|note|comment/.test(key)) return Infinity;
  if (look === "designations") return DESIGNATED;
  if ((look === "numbers" || look === "counts") && key.endsWith("id")) return COUNTED;
  return (look === "names" || look === "constellations") && mayName ? WORDED : Infinity;
}

/** The columns that may name a target, the best first, by their labels and their first values. */
export function findNames(
  all: readonly Labelled[],
  choices: Choices,
  used: Set<number>,
  sample: Sample = [],
): NameColumn[] {
  const free = columnsFor("name", all, choices, ({ index }) => !used.has(index));
  if (choices.name !== undefined) return free.map((column) => ({ ...column, takesNumbers: true }));
  const position = used.size > 0 ? Math.min(...used) : 0;
  // Several rows of one target may well repeat its name.
  const placeIn = (cells: readonly string[]): string => Array.from(used, (at) => cells[at]).join();
  const byPlace = new Map(sample.map((cells) => [placeIn(cells), cells]));
  const rows = used.size > 0 ? [...byPlace.values()] : sample;
  return free
    .map((column) => {
      const { index, key } = column;
      const look = index < MOST_LOOKED_AT || isNameLabel(column) ? lookOf(column, rows) : undefined;
      if (look && !used.has(index + 1) && isPrefix(index, sample)) {
        const rank = Math.min(rankOf(column), LEADING);
        return { ...column, takesNumbers: false, isPrefix: true, rank };
      }
      const isWhole = look === "numbers" || look === "counts";
      const isKey =
        look === "designations" ||
        (isWhole && KEY_LABEL.test(key)) ||
        (look === "numbers" && index === 0);
      const takesNumbers = isNameLabel(column) || SURVEY.test(key) || (isKey && position > 0);
      return { ...column, takesNumbers, rank: rankWith(look, column, index < position) };
    })
    .filter(({ rank }) => rank < Infinity)
    .toSorted((a, b) => a.rank - b.rank);
}

/** The first name that a row has, or those that the user chose, joined. Empty if it has none. */
export function readName(
  cells: readonly string[],
  columns: NameColumn[],
  isChosen: boolean,
): string {
  if (isChosen)
    return cleanName(
      columns
        .map(({ index }) => cells[index] ?? "")
        .join(" ")
        .trim(),
    );
  let file = "";
  for (const column of columns) {
    const name = cleanName(cells[column.index] ?? "");
    if (isBlank(name)) continue;
    if (column.isPrefix) return `${name} ${cells[column.index + 1] ?? ""}`.trim();
    // An archive's `name` may be that of an exposure, with the target's under `object`.
    if (FILE.test(name)) file ||= name;
    else if (file && !isNameLabel(column)) break;
    else if (column.takesNumbers || /\p{L}/u.test(name)) return name;
  }
  return file;
}
