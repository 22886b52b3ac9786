// Where NASA's own Python client, sscws, departs from SSC.xsd. Each is read as its user meant it.
import type { XmlElement } from "@aeon/core/xml";
import { SPACE_REGIONS } from "../facts/vocabulary.ts";

const REGIONS = new Set<string>(SPACE_REGIONS);

/** Python's `None` is written out as a word, and a limit that is no limit as an infinity. */
function isUnset({ name, text, attributes }: XmlElement, freeTexts: ReadonlySet<string>): boolean {
  if (attributes["xsi:nil"] === "true") return true;
  if (name === "LowerLimit" && /^-inf$/i.test(text)) return true;
  if (name === "UpperLimit" && /^inf$/i.test(text)) return true;
  // A station has no height in a search, so only none can be honoured.
  if (name === "Altitude" && /^0(\.0*)?$/.test(text)) return true;
  return /^none$/i.test(text) && !freeTexts.has(name);
}

/** A condition lists its regions, but sscws gives it the flags of a filter. */
function regionList(regions: XmlElement): XmlElement[] {
  const children = regions.children.flatMap((flag) => {
    if (!REGIONS.has(flag.name) || !/^(true|false)$/.test(flag.text)) return [flag];
    return flag.text === "true" ? [{ ...flag, name: "SpacecraftRegion", text: flag.name }] : [];
  });
  return children.length > 0 ? [{ ...regions, children }] : [];
}

/** An element as SSC.xsd would have it. */
export function mendSscws(element: XmlElement, freeTexts: ReadonlySet<string>): XmlElement {
  const children = element.children
    .filter((child) => !isUnset(child, freeTexts))
    .map((child) => mendSscws(child, freeTexts))
    .flatMap((child) => {
      if (child.name === "SpaceRegions" && element.name === "Conditions") return regionList(child);
      const isFilter = child.name === "CoordinateOptions" && element.name === child.name;
      return [isFilter ? { ...child, name: "Filter" } : child];
    });
  return { ...element, children };
}
