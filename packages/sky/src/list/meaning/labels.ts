import type { Column } from "../table.ts";

const LONGEST_LABEL = 80;
const FRAME_WORDS = /icr[sf]2?|fk[45]|(?<=ra|de|dec)2k|[jb]?(?:1[89]|2[01])\d\d0?/g;

/** A column, with its place and the plain form of its label. */
export interface Labelled extends Column {
  index: number;
  key: string;
  /** The unit that the user gave it, which overrules the file. */
  chosenUnit?: string;
}

/** `R.A. (J2000)` becomes `ra`, and `Déc [°]` becomes `decdeg`. */
export function keyOf(label: string): string {
  if (label.length > LONGEST_LABEL) return "?";
  return label
    .replace(/[°º]/g, "deg")
    .replace(/(?<=^de|^dec)\s*[+±-]$|\+\/?-|±$/i, "sign")
    .replace(/(?<=^|[([ ]|deg)['′]/, "min")
    .replace(/(?<=^|[([ ]|min)(?:["″]|['′]{2})/, "sec")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "")
    .replace(FRAME_WORDS, "");
}

/** `hostRA_deg` becomes `host`, `ra` and `deg`. */
export const wordsOf = (label: string): string[] =>
  label
    .slice(0, LONGEST_LABEL)
    .split(/[\s_.,:/()[\]-]+|(?<=[a-z])(?=[A-Z])/)
    .map(keyOf)
    .filter(Boolean);

export const labelled = (columns: readonly Column[]): Labelled[] =>
  columns.map((column, index) => ({ ...column, index, key: keyOf(column.label) }));

/** A column as messages name it. */
export const nameOf = ({ label, index }: Labelled): string => label || `column ${index + 1}`;
