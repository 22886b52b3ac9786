import { type Ambiguity, AmbiguousNameError, type Candidate } from "../facts/errors.ts";
import { isRule } from "./header.ts";
import { startsObject } from "./object.ts";
import type { LookupMatch } from "./tables.ts";

const CANDIDATES_IN_MESSAGE = 10;
const ANNOUNCEMENT = /Multiple major-bodies match|Matching small-bodies|Multiple matching stations/;

/** Cuts at the dashes under the headings, since a long name can touch the next column. */
function listedRows(lines: string[]): Map<string, string>[] {
  const rule = lines.findLastIndex((line) => /^ *-{3,}(?: +-+){1,20} *$/.test(line));
  const starts = Array.from(lines[rule]?.matchAll(/-+/g) ?? [], ({ index }, at) =>
    at ? index : 0,
  );
  const cut = (line = ""): string[] =>
    starts.map((start, at) => line.slice(start, starts[at + 1]).trim());
  const labels = cut(lines[rule - 1]);
  const below = rule < 0 ? [] : lines.slice(rule + 1);
  const end = below.findIndex(
    (line) => /^\s*(\(\d+ matches|Number of|Multiple)/.test(line) || isRule(line),
  );
  return below
    .slice(0, end < 0 ? undefined : end)
    .filter((line) => line.trim() !== "")
    .map((line) => new Map(cut(line).map((cell, at) => [labels[at] ?? "", cell])));
}

function toCandidate(row: Map<string, string>, parameter: Ambiguity["parameter"]): Candidate {
  const [id = ""] = row.values();
  const year = row.get("Epoch-yr") ?? "";
  const asBody = parameter === "CENTER" ? `500@${id}` : id;
  return {
    select: row.has("Record #") ? `${id};` : row.has("ID#") ? asBody : id,
    name: row.get("Name") ?? row.get("Observatory Name") ?? "",
    designation: (row.get("Primary Desig") ?? row.get("Designation")) || null,
    epochYear: /^-?\d+$/.test(year) ? Number(year) : null,
  };
}

function wayOut({ parameter, candidates }: Ambiguity): string {
  // Fragments are listed among the apparitions of their comet.
  const [comet, ...others] = new Set(
    candidates.map((one) => one.designation?.replace(/-[A-Z]+$/, "")),
  );
  if (comet && others.length === 0 && candidates.every(({ epochYear }) => epochYear !== null)) {
    return `${comet} is a periodic comet, with a solution for each apparition. Give COMMAND "DES=${comet};CAP;NOFRAG;" for the current one, or "DES=${comet};CAP<2010;NOFRAG;" for the last before a year or Julian date.`;
  }
  const shown = candidates
    .slice(0, CANDIDATES_IN_MESSAGE)
    .map(({ select, name, designation }) => `"${select}" for ${name || designation}`);
  if (candidates.length > shown.length) shown.push(`or ${candidates.length - shown.length} more`);
  return `Give ${parameter} ${shown.join(", ")}.`;
}

/** A body that the lookup API found, as a choice by its NAIF id. */
export const candidateOf = ({ spkId, name, designation }: LookupMatch): Candidate => ({
  select: `${spkId}`,
  name,
  designation,
  epochYear: null,
});

/** @param said - The words in which Horizons announced the list. */
export function ambiguous(said: string, serverText: string, facts: Ambiguity): AmbiguousNameError {
  const message = `${facts.parameter} has ${facts.candidates.length} matches (Horizons: ${said}). ${wayOut(facts)}`;
  return new AmbiguousNameError(message, serverText, facts);
}

/** The error that a list of matches stands for, if the reply has one. */
export function ambiguityIn(lines: string[]): AmbiguousNameError | undefined {
  const at = lines.findIndex((line) => ANNOUNCEMENT.test(line));
  const said = lines[at]?.trim().replace(/[.:]$/, "");
  if (!said) return undefined;
  // The target has been found by the time that the centre is looked for.
  const isCenter = said.includes("stations") || lines.slice(0, at).some(startsObject);
  const parameter = isCenter ? "CENTER" : "COMMAND";
  const candidates = listedRows(lines).map((row) => toCandidate(row, parameter));
  if (candidates.length === 0) return undefined;
  return ambiguous(said, lines.join("\n"), { parameter, candidates });
}
