import { AeonError, formatTable, InputError, quote, type Site, tableOf } from "@aeon/core";
import { type CommandContext, defineCommand, type OptionValues } from "@aeon/core/cli";
import { eachPlugin } from "../../plugins/find.ts";
import { findHomeOf, loadFacility } from "../../plugins/load.ts";
import { loadSites } from "../../plugins/sites.ts";

export const siteOptions = {
  site: {
    type: "text",
    placeholder: "NAME|CODE|LAT,LON,METRES",
    summary: "keck, an MPC code, a facility's site, or a place with north and east positive",
    repeatable: true,
  },
  facility: {
    type: "text",
    placeholder: "ID",
    summary: "every site of a facility, with its pointing limits; all for every facility",
    repeatable: true,
  },
  tz: {
    type: "text",
    placeholder: "ZONE",
    summary: "for tables and plots: America/Santiago, UTC-4, or site; default: UTC",
  },
} as const;

const MOST_SITES_SHOWN = 150;

const isSame = (one: Site, other: Site): boolean =>
  one.code === other.code && JSON.stringify(one) === JSON.stringify(other);

/** The sites of the installed facilities. Each is asked only once the search gets to it. */
async function* installedSites(context: CommandContext): AsyncGenerator<[id: string, Site]> {
  // One observatory may be installed under two ids.
  const seen: Site[] = [];
  for (const home of eachPlugin(context.env)) {
    for (const id of Object.keys(home.facilities)) {
      try {
        for (const site of await loadSites(id, home, context)) {
          if (!seen.some((other) => isSame(site, other))) yield [id, site];
          seen.push(site);
        }
      } catch (error) {
        if (!(error instanceof AeonError)) throw error;
        context.warn(`The sites of ${id} are not known. ${error.message}`);
      }
    }
  }
}

async function findSite(text: string, context: CommandContext): Promise<Site> {
  const sites: Site[] = [];
  // A latitude and a longitude need not wait for the facilities.
  if (!/^[-+\d].*,/.test(text)) {
    for await (const [, site] of installedSites(context)) {
      if (site.code.toLowerCase() === text.toLowerCase()) return site;
      sites.push(site);
    }
  }
  return (await import("@aeon/sky/sites")).findSite(text, { sites });
}

async function* sitesOf(id: string, context: CommandContext): AsyncGenerator<[id: string, Site]> {
  if (id === "all") return yield* installedSites(context);
  const home = findHomeOf(id, context);
  const sites = await loadSites(id, home, context);
  if (sites.length === 0) {
    throw new InputError(`${(await loadFacility(id, context)).name} has no sites. Use --site.`);
  }
  for (const site of sites) yield [id, site];
}

const solarHours = ({ longitudeDeg }: Site): number =>
  Math.round((((longitudeDeg + 540) % 360) - 180) / 15);

/** Where the zone is not known, the whole hours of the longitude keep a night in one piece. */
async function withZone(site: Site, context: CommandContext): Promise<Site> {
  const zoned = (await import("@aeon/sky/sites")).withTimeZone(site);
  if (zoned.timeZone) return zoned;
  const hours = solarHours(site);
  const timeZone = `UTC${hours < 0 ? "" : "+"}${hours}`;
  context.warn(
    `The time zone of ${site.name ?? site.code} is not known, so its times are in ${timeZone}, by its longitude. Name the zone with --tz.`,
  );
  return { ...site, timeZone };
}

/** A date goes by the site's longitude. Clocks across the date line, such as Samoa's, are a day off. */
async function warnOfDateLine(site: Site, date: string, context: CommandContext): Promise<void> {
  const clock = (await import("@aeon/sky")).localTime(context.now, site.timeZone);
  const aheadH = Number(clock.slice(19, 22)) - solarHours(site);
  if (!(Math.abs(aheadH) > 20)) return;
  context.warn(
    `--date goes by the longitude of ${site.name ?? site.code}. In ${site.timeZone}, the night of ${date} begins on the day ${aheadH > 0 ? "after" : "before"}.`,
  );
}

/** The sites that the options name, each once. The `timeZone` of each is the one to show times in. */
export async function chooseSites(
  options: OptionValues<typeof siteOptions> & { date?: string | undefined },
  context: CommandContext,
): Promise<Site[]> {
  const sites = new Map<string, Site>();
  for (const text of options.site) {
    const site = await findSite(text, context);
    sites.set(site.code, site);
  }
  for (const asked of options.facility) {
    for await (const [id, site] of sitesOf(asked.toLowerCase(), context)) {
      // Two facilities may use one code, each with its own limits.
      const isTaken = !isSame(sites.get(site.code) ?? site, site);
      const code = isTaken ? `${id}:${site.code}` : site.code;
      sites.set(code, { ...site, code });
    }
  }
  if (sites.size === 0) {
    throw new InputError(
      "Say where: --site NAME, --site LAT,LON,METRES or --facility ID. aeon sites lists names.",
    );
  }
  const { tz = "UTC", date = "" } = options;
  if (tz.toLowerCase() === "site")
    return Promise.all([...sites.values()].map((site) => withZone(site, context)));
  const timeZone = /^(utc?|z)$/i.test(tz) ? "UTC" : tz;
  (await import("@aeon/sky")).localTime(context.now, timeZone);
  const zoned = [...sites.values()].map((site) => ({ ...site, timeZone }));
  if (/^\d/.test(date)) for (const site of zoned) await warnOfDateLine(site, date, context);
  return zoned;
}

export const sites = defineCommand({
  name: "sites",
  summary: "Find observatories by name or MPC code",
  arguments: {
    word: {
      summary: "of a name, or a code; default: list the well-known sites",
      optional: true,
      variadic: true,
    },
  },
  async run({ word }, context) {
    const [{ describeLimits }, table] = await Promise.all([
      import("@aeon/sky"),
      import("@aeon/sky/sites"),
    ]);
    const installed: Site[] = [];
    for await (const [, site] of installedSites(context)) installed.push(site);
    const words = word.join(" ");
    const found = table.searchSites(words, { sites: installed });
    if (found.length === 0) {
      try {
        found.push(table.findSite(words, { sites: installed }));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        context.note(error.message);
      }
    }
    const keys = ["code", "name", "latitudeDeg", "longitudeDeg", "heightM", "timeZone"];
    const rows = found.slice(0, MOST_SITES_SHOWN).map((site) => ({
      Code: site.code,
      Name: site.name,
      Latitude: site.latitudeDeg.toFixed(4).padStart(8),
      Longitude: site.longitudeDeg.toFixed(4).padStart(9),
      Metres: site.heightM,
      "Time zone": site.timeZone,
      Limits: describeLimits(site),
    }));
    const more =
      found.length > rows.length
        ? `\nand ${found.length - rows.length} more, which --csv lists`
        : "";
    await context.print({
      json: found,
      table: tableOf(found, keys),
      text: rows[0]
        ? `${formatTable(tableOf(rows, Object.keys(rows[0])))}${more}\n\n${table.SITES_CREDIT}`
        : `No site matches ${quote(words)}.`,
    });
  },
});
