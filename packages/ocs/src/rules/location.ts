import { type Path, quote, suggestChoice } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import { lookUp } from "../catalogue/instrument.ts";
import type { ParsedRequest } from "../language/group.ts";
import type { Observatory, Telescope } from "../observatory.ts";
import type { Findings } from "./findings.ts";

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
  if (!carriers?.length) {
    if (location.site) findings.unchecked("location", `Whether ${code} is at the site asked for.`);
    return;
  }
  for (const { key, of } of LEVELS) {
    const wanted = location[key];
    if (!wanted) return;
    const choices: string[] = [...new Set(carriers.map(of))];
    if (!choices.includes(wanted)) {
      const message = `${code} is not known to be at the ${key} ${quote(wanted)}.`;
      const suggestion = suggestChoice(wanted, choices);
      findings.error({ code: "location", path: [...path, key], message, suggestion });
      return;
    }
    carriers = carriers.filter((telescope) => of(telescope) === wanted);
  }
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
  for (const code of new Set(configurations.map((one) => one?.instrument_type ?? ""))) {
    const instrument = lookUp(observatory.catalogue.instruments, code);
    if (!instrument) continue;
    if (location.telescope_class !== instrument.telescopeClass) {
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
