import { InputError } from "@aeon/core";
import { cleanName, isBlank } from "./cells.ts";
import { type Choices, columnsFor } from "./choices.ts";
import type { Labelled } from "./labels.ts";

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
  /^(?:star|key|ticid|galaxy|cluster|pane|body)$/,
  /^(?:source|label)$/,
  new RegExp(`^(?:${CATALOGUES})(?:id|no|num|number)?$`),
  /^(?!file|nick|user|pi|observer|author|first|last|filter|inst|tel|facility|site|prog|prop|const|group|type).*(?:names?|designation|mainid|identifier)$/,
  /^(?:star|src|field|cat|catalog(?:ue)?|dso|iau|obs)id$|^(?:field|desig)$/,
];
/** A first column, or another before the position, is the name unless it says that it is something else. */
const NO_NAME =
  /type|class|date|time|jd$|mag|file|filter|band|const|note|comment|flag|prio|status|^(?:[a-z]|row|index|no|nr|num|recno|unnamed\d+)$/;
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

/**
 * A row's name as a resolver needs it, which would take a bare number for a minor planet's.
 * @throws InputError for a number under a label such as `id`.
 */
export function nameToResolve(name: string, cells: readonly string[], columns: Labelled[]): string {
  const column = columns.find(({ index }) => cells[index] === name);
  if (!column || !/^\d[\d.]*[a-z]?$/i.test(name)) return name;
  const catalogue = CATALOGUE_LABEL.exec(column.key)?.[1];
  if (catalogue) return `${catalogue.toUpperCase().replace(/(?=DR\d)/, " ")} ${name}`;
  if (/\D$/.test(name) || /^(?:name|target|object|designation)$/.test(column.key)) return name;
  throw new InputError(`${name} is only a number. Write its catalogue too, as in NGC ${name}.`);
}

/** The columns that may name a target, the best first. */
export function findNames(
  all: readonly Labelled[],
  choices: Choices,
  used: Set<number>,
): Labelled[] {
  const position = used.size > 0 ? Math.min(...used) : 0;
  const leads = ({ index, key }: Labelled): boolean => index < position && !NO_NAME.test(key);
  const isName = (column: Labelled): boolean =>
    !used.has(column.index) &&
    (rankOf(column) < Infinity || SURVEY.test(column.key) || (leads(column) && column.key !== ""));
  const found = columnsFor("name", all, choices, isName);
  return choices.name === undefined ? found.toSorted((a, b) => rankOf(a) - rankOf(b) || 0) : found;
}

/** The first name that a row has, or those that the user chose, joined. Empty if it has none. */
export function readName(cells: readonly string[], columns: Labelled[], isChosen: boolean): string {
  if (isChosen)
    return cleanName(
      columns
        .map(({ index }) => cells[index] ?? "")
        .join(" ")
        .trim(),
    );
  let file = "";
  for (const column of columns) {
    const cell = cells[column.index] ?? "";
    if (isBlank(cell)) continue;
    // An archive's `name` may be that of an exposure, with the target's under `object`.
    if (FILE.test(cell)) {
      file ||= cleanName(cell);
      continue;
    }
    if (file && !isNameLabel(column)) break;
    // Under a label that says nothing, a number is a measurement or a count.
    if (/\p{L}/u.test(cell) || isNameLabel(column) || SURVEY.test(column.key))
      return cleanName(cell);
  }
  return file;
}
