import { AeonError, InputError, parseAngle, quote, type Site, suggestChoice } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import { findPlugins } from "../../plugins/find.ts";
import { loadFacility } from "../../plugins/load.ts";

export const siteOptions = {
  site: {
    type: "text",
    placeholder: "CODE|LAT,LON,METRES",
    summary: "a facility's site, or a place with north and east positive",
    repeatable: true,
  },
  facility: {
    type: "text",
    placeholder: "ID",
    summary: "every site of a facility",
    repeatable: true,
  },
} as const;

/** Degrees with a sign, or with a letter for the hemisphere. */
function readCoordinate(text: string, [positive, negative]: string): number {
  const letter = text.trim().at(-1);
  const hasLetter = (letter === positive || letter === negative) && /^\s*\d/.test(text);
  const degrees = parseAngle(hasLetter ? text.trim().slice(0, -1) : text);
  return hasLetter && letter === negative ? -degrees : degrees;
}

function readPlace(text: string): Site {
  const [latitude = "", longitude = "", height = "0", ...rest] = text.split(",");
  const heightM = height.trim() === "" ? Number.NaN : Number(height.replace(/ ?m$/, ""));
  if (rest.length > 0 || Number.isNaN(heightM)) {
    throw new InputError(`--site ${quote(text)} is not LAT,LON,METRES, such as -30.17,-70.8,2200.`);
  }
  return {
    code: text,
    latitudeDeg: readCoordinate(latitude, "NS"),
    longitudeDeg: readCoordinate(longitude, "EW"),
    heightM,
  };
}

/** The sites of the installed facilities. Each facility is loaded only once the search gets to it. */
async function* installedSites(context: CommandContext): AsyncGenerator<Site> {
  for (const id of findPlugins(context.env).flatMap(({ facilities }) => Object.keys(facilities))) {
    try {
      yield* (await loadFacility(id, context)).sites ?? [];
    } catch (error) {
      if (!(error instanceof AeonError)) throw error;
      context.warn(`The sites of ${id} are not known. ${error.message}`);
    }
  }
}

async function findSite(code: string, context: CommandContext): Promise<Site> {
  const known: string[] = [];
  for await (const site of installedSites(context)) {
    if (site.code.toLowerCase() === code.toLowerCase()) return site;
    known.push(site.code);
  }
  const choices =
    known.length > 0 ? suggestChoice(code, known) : "No installed facility has sites.";
  throw new InputError(
    `There is no site ${quote(code)}. ${choices} Any place can be given as LAT,LON,METRES.`,
  );
}

/** The sites that the options name, each once. */
export async function chooseSites(
  options: { site: string[]; facility: string[] },
  context: CommandContext,
): Promise<Site[]> {
  const sites: Site[] = [];
  for (const text of options.site) {
    sites.push(text.includes(",") ? readPlace(text) : await findSite(text, context));
  }
  for (const id of options.facility) {
    const { name, sites: network = [] } = await loadFacility(id.toLowerCase(), context);
    if (network.length === 0) throw new InputError(`${name} has no sites. Use --site.`);
    sites.push(...network);
  }
  if (sites.length === 0) {
    throw new InputError("Say where: --site CODE, --site LAT,LON,METRES or --facility ID.");
  }
  return [...new Map(sites.map((site) => [site.code, site])).values()];
}
