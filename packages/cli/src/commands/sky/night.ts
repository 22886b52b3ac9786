import { DAY_MS, formatDuration, formatRa, formatTable, InputError, type Site } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import type { Night } from "@aeon/sky";
import { chooseSites, siteOptions } from "./sites.ts";
import { type Sky, toMinute, toSecond, zoneOf } from "./times.ts";

const MOST_NIGHTS = 3660;
const TWILIGHTS = ["civil", "nautical", "astronomical"] as const;

/** `13:37`. */
const clock = (hours: number): string => formatRa(Math.round(hours * 60) / 4).slice(0, 5);

function remarks(night: Night): string[] {
  const { polar, moon, durationS, astronomical } = night;
  const lengths = {
    day: "Polar day: the Sun does not set.",
    night: "Polar night: the Sun does not rise.",
    usual: `The Sun is down for ${formatDuration(durationS)}.`,
  };
  const unending = TWILIGHTS.find((twilight) => night[twilight].durationS === 0);
  const darkness = unending
    ? `It gets no darker than ${unending} twilight.`
    : `It is fully dark for ${formatDuration(astronomical.durationS)}.`;
  const stays = moon.rise || moon.set ? "" : ` It stays ${moon.up.length > 0 ? "up" : "down"}.`;
  return [
    polar === "day" ? lengths.day : `${lengths[polar ?? "usual"]} ${darkness}`,
    `The Moon is ${Math.round(moon.phase * 100)}% lit and ${moon.waxing ? "waxing" : "waning"}.${stays}`,
  ];
}

function describe(site: Site, night: Night, sky: Sky): string {
  const zone = zoneOf(site, night, sky);
  const isInside = (time: Date): boolean => time > night.start && time < night.end;
  const events: (readonly [string, Date | null])[] = [
    ["Sunset", night.sunset],
    ...TWILIGHTS.map((name) => [`End of ${name} twilight`, night[name].dusk] as const),
    ["Solar midnight", night.midnight],
    ...TWILIGHTS.map((name) => [`Start of ${name} twilight`, night[name].dawn] as const),
    ["Sunrise", night.sunrise],
    ...night.moon.up.flatMap(({ start, end }) => [
      ["Moonrise", start] as const,
      ["Moonset", end] as const,
    ]),
  ];
  const rows = events
    .flatMap(([Event, time]) => (time && isInside(time) ? [{ Event, time }] : []))
    .sort((a, b) => a.time.getTime() - b.time.getTime())
    .map(({ Event, time }) => ({
      Event,
      [zone]: toMinute(time, site.timeZone, sky),
      Sidereal: clock(sky.siderealTimeH(site, time)),
    }));
  const table = formatTable({
    columns: ["Event", zone, "Sidereal"].map((name) => ({ name })),
    rows,
  });
  return [
    `${sky.describeSite(site)}, the night of ${night.date}`,
    ...remarks(night),
    "",
    table,
  ].join("\n");
}

function toRow(site: Site, night: Night): Record<string, unknown> {
  const time = (value: Date | null): string | null => value && toSecond(value);
  const edges = (edge: "dusk" | "dawn", suffix: string): [string, unknown][] =>
    TWILIGHTS.map((name) => [name + suffix, time(night[name][edge])]);
  return {
    site: site.code,
    date: night.date,
    polar: night.polar,
    sunset: time(night.sunset),
    ...Object.fromEntries([...edges("dusk", "Dusk"), ...edges("dawn", "Dawn").reverse()]),
    sunrise: time(night.sunrise),
    darkS: Math.round(night.astronomical.durationS),
    moonrise: time(night.moon.rise),
    moonset: time(night.moon.set),
    moonPhase: Number(night.moon.phase.toFixed(4)),
    moonWaxing: night.moon.waxing,
    midnight: time(night.midnight),
    siderealTimeH: Number(night.siderealTimeH.toFixed(5)),
  };
}

export const night = defineCommand({
  name: "night",
  summary: "Show sunset, twilights, the Moon and sidereal time at a site",
  options: {
    ...siteOptions,
    date: {
      type: "text",
      placeholder: "DATE",
      summary: "the local date of the evening, or tomorrow; default: tonight",
    },
    nights: { type: "integer", summary: "how many nights from then; default: 1" },
  },
  async run({ date = "now", nights: count = 1, ...options }, context) {
    if (count < 1 || count > MOST_NIGHTS) {
      throw new InputError(`--nights is ${count}, but must be from 1 to ${MOST_NIGHTS}.`);
    }
    const sky = await import("@aeon/sky");
    const nights = (await chooseSites({ ...options, date }, context)).flatMap((site) => {
      const first = Date.parse(sky.night(site, date, context.now).date);
      return Array.from({ length: count }, (_, day) => {
        const evening = new Date(first + day * DAY_MS).toISOString().slice(0, 10);
        return { site, night: sky.night(site, evening) };
      });
    });
    const rows = nights.map(({ site, night }) => toRow(site, night));
    await context.print({
      json: rows,
      table: { columns: Object.keys(rows[0] ?? {}).map((name) => ({ name })), rows },
      text: nights.map(({ site, night }) => describe(site, night, sky)).join("\n\n"),
    });
  },
});
