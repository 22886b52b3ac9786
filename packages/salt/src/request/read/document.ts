import { InputError, type Issue, nearestName, type Path, quote } from "@aeon/core";
import { type Place, parseXml, refuseInput, type XmlElement } from "@aeon/core/xml";
import { ELEMENT_NAMES } from "../../facts/names.generated.ts";
import { readBlock } from "./block.ts";
import { Found, placeIn, Source, unwrap } from "./source.ts";

/** A Blocks.xml in a request's terms. */
export interface Reading {
  /** Not yet checked. */
  request: unknown;
  /** What is wrong with the XML itself. */
  issues: Issue[];
  /** What was left unread, each in a sentence. */
  skipped: string[];
  /** The files that it names. */
  paths: string[];
  locate(path: Path): Place;
}

const MOST_UNKNOWN = 100;

let known: Set<string> | undefined;

function descendants(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  for (const child of element.children) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

function unknownElements(elements: XmlElement[]): Found[] {
  known ??= new Set(ELEMENT_NAMES.split(" "));
  const names = known;
  const unknown = elements.filter(({ name }) => !names.has(name)).slice(0, MOST_UNKNOWN);
  return unknown.map((element) => {
    const nearest = nearestName(element.name, names);
    return new Found(undefined, element, {
      code: "unknown-key",
      message: `SALT has no element <${element.name}>.`,
      ...(nearest && { suggestion: `Did you mean <${nearest}>?` }),
    });
  });
}

function semesterOf(root: Source): Found {
  const [year, half] = [root.text("Year"), root.text("Semester")];
  return (
    [year, half].find(({ fault }) => fault) ??
    new Found(`${Number(year.value)}-${Number(half.value)}`, year.place)
  );
}

/** @throws InputError unless it is well formed, and a submission of blocks. */
export function readDocument(xml: string, name = "Blocks.xml"): Reading {
  const root = new Source(parseXml(xml, refuseInput(name)));
  if (root.element.name !== "BlockSubmission") {
    throw new InputError(
      `${name} has the root <${root.element.name}>, but SALT's Blocks.xml has <BlockSubmission>.`,
    );
  }
  const elements = descendants(root.element);
  const named = (wanted: string): XmlElement[] => elements.filter((one) => one.name === wanted);
  const targets = named("Target").map((element) => new Source(element));
  const skipped: string[] = [];
  const blocks = root
    .all("Block")
    .map((block) =>
      readBlock(block, targets, (what) =>
        skipped.push(`Of the block ${quote(block.text("Name").value)}, ${what}.`),
      ),
    );
  const request = { semester: semesterOf(root), blocks };
  const strays = { elements: unknownElements(elements) };
  const { value, issues } = unwrap(request);
  return {
    request: value,
    issues: [...unwrap(strays).issues, ...issues],
    skipped,
    paths: [...new Set(named("Path").map(({ text }) => text))],
    locate: (path) => placeIn({ ...request, ...strays }, path) ?? root.element,
  };
}
