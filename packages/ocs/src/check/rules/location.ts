import { type Path, quote, suggestChoice } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import type { Telescope } from "../../facts/equipment.ts";
import { lookUp } from "../../facts/instrument.ts";
import type { ParsedRequest } from "../../request/group.ts";
import { type Findings, provisionally } from "../findings.ts";
import type { Observatory } from "../observatory.ts";

type Location = Salvaged<ParsedRequest["location"]>;

/** From wide to narrow: each needs the one before it. */
const LEVELS = [
  { key: "site", of: (telescope: Telescope): string => telescope.site.code },
  { key: "enclosure", of: (telescope: Telescope): string => telescope.enclosure },
  { key: "telescope", of: (telescope: Telescope): string => telescope.code },
] as const;

function checkPlace(
  location: Location,
  path: Path,
  code: string,
  observatory: Observatory,
  findings: Findings,
): void {
  let carriers = observatory.telescopes?.filter(({ instruments }) => instruments.includes(code));
  if (!carriers?.length || observatory.hasUnknownPlaces) {
    if (location.site) findings.unchecked("location", `Whether ${code} is at the site asked for.`);
    return;
  }
  for (const { key, of } of LEVELS) {
    const wanted = location[key];
    if (!wanted) return;
    const choices: string[] = [...new Set(carriers.map(of))];
    if (!choices.includes(wanted)) {
      const finding = {
        code: "location",
        path: [...path, key],
        message: `${code} is not known to be at the ${key} ${quote(wanted)}.`,
        suggestion: suggestChoice(wanted, choices),
      };
      // Telescopes are added and moved, and no portal lists them. Their codes are in lower case.
      const mayBeNew = key !== "site" && wanted === wanted.toLowerCase();
      if (mayBeNew) findings.warning(finding);
      else provisionally(findings).error(finding);
      return;
    }
    carriers = carriers.filter((telescope) => of(telescope) === wanted);
  }
}

/** A telescope's code is its class and a letter, so one of another class can never be chosen. */
function checkTelescope(location: Location, path: Path, findings: Findings): void {
  const { telescope = "", telescope_class: wanted } = location;
  const own = /^\d+m\d(?=[a-z]$)/.exec(telescope)?.[0];
  if (!own || !wanted || own === wanted) return;
  provisionally(findings).error({
    code: "location",
    path: [...path, "telescope"],
    message: `The telescope ${quote(telescope)} is of the class ${own}, but telescope_class is ${quote(wanted)}.`,
    suggestion: "Name a telescope of that class, or leave it out.",
  });
}

/** Checks that a request's instruments are where it asks for them. */
export function checkLocation(
  { location, configurations = [] }: Salvaged<ParsedRequest>,
  requestPath: Path,
  observatory: Observatory,
  findings: Findings,
): void {
  if (!location) return;
  const path = [...requestPath, "location"];
  for (const [index, { key }] of LEVELS.entries()) {
    const narrower = LEVELS[index + 1]?.key;
    if (narrower && location[narrower] && !location[key]) {
      const message = `${key} is missing; the ${narrower} ${quote(location[narrower])} needs it.`;
      findings.error({ code: "required", path: [...path, key], message });
    }
  }
  checkTelescope(location, path, findings);
  for (const code of new Set(configurations.map((one) => one?.instrument_type ?? ""))) {
    const instrument = lookUp(observatory.catalogue.instruments, code);
    if (!instrument) continue;
    if (instrument.unsure?.includes("telescopeClass")) {
      const message = `The telescope_class of ${code}, which is inferred to be ${instrument.telescopeClass}.`;
      findings.unchecked("telescope-class", message);
    } else if (location.telescope_class !== instrument.telescopeClass) {
      findings.catalogueError({
        code: "telescope-class",
        path: [...path, "telescope_class"],
        message: `telescope_class is ${quote(location.telescope_class)}, but ${code} is on a ${instrument.telescopeClass} telescope.`,
        suggestion: `Write "${instrument.telescopeClass}"; instruments of different classes need separate requests.`,
      });
    }
    checkPlace(location, path, code, observatory, findings);
  }
}
