import { nearestName } from "@aeon/core";

/** Letters that Unicode does not take apart into a base and an accent, and the clicks of Juǀʼhoan. */
const RESPELLED: Readonly<Record<string, string>> = {
  ...{ ø: "o", Ø: "O", ł: "l", Ł: "L", đ: "d", Đ: "D", ı: "i", ß: "ss", æ: "ae", Æ: "Ae", œ: "oe" },
  ...{ ǃ: "!", ǀ: "|", ǁ: "||", ǂ: "=" },
};

/** A name as JPL spells it, which is in ASCII. */
export const asciiName = (name: string): string =>
  name
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/[’‘ʻʼꞌ]/g, "'")
    .replace(/[‐‑–—−]/g, "-")
    .replace(/\P{ASCII}/gu, (letter) => RESPELLED[letter] ?? letter)
    .replace(/\s+/g, " ")
    .trim();

const wordsOf = (name: string): string[] =>
  asciiName(name)
    .toLowerCase()
    .split(/[ -]/)
    .map((word) => word.replace(/[^a-z\d]/g, ""))
    .filter(Boolean);

/** Whether a name alone picks the other: all of it, or whole words of it, as Tempel does Tempel 1. */
export function isNameOf(asked: string, found: string): boolean {
  const [part, whole] = [wordsOf(asked), wordsOf(found)];
  if (part.length === 0) return false;
  return part.join("") === whole.join("") || ` ${whole.join(" ")} `.includes(` ${part.join(" ")} `);
}

/** Whether a name beside a designation agrees with JPL's. Slips and initials such as `C-G` do. */
export function resembles(asked: string, found: string): boolean {
  const letters = (name: string): string[] => wordsOf(name.replace(/\d+| [IV]+$/g, ""));
  const [short, words] = [letters(asked).join(""), letters(found)];
  const initials = words.map((word) => word.charAt(0)).join("");
  if (short === initials || words.join("").startsWith(short)) return true;
  return nearestName(short, [words.join(""), ...words]) !== undefined;
}
