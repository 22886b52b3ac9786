import { InputError } from "@aeon/core";
import { defineCommand, type OptionSpec } from "@aeon/core/cli";
import { neofixer } from "../neofixer.ts";
import { ARC_CATEGORIES, type TargetQuery } from "../request/target-query.ts";
import { show } from "./show.ts";

/** The ends of each range, and what it measures. */
const RANGES = [
  ["score-min", "score-max", "score"],
  ["cost-min", "cost-max", "cost in minutes"],
  ["vmag-bright", "vmag-faint", "V magnitude"],
  ["uncert-min", "uncert-max", "uncertainty in degrees"],
  ["rate-min", "rate-max", "rate in arcseconds per minute"],
  ["elong-min", "elong-max", "elongation in degrees"],
  ["ra-start", "ra-stop", "right ascension in degrees"],
  ["dec-min", "dec-max", "declination in degrees"],
  ["gc-min", "gc-max", "galactic confusion in per cent"],
  ["h-min", "h-max", "absolute magnitude"],
  ["moid-min", "moid-max", "Earth MOID in au"],
] as const;

const GROUPS = ["impactors", "radar", "yarkovsky", "nhats", "other"] as const;

const rangeOptions = Object.fromEntries(
  RANGES.flatMap(([lower, upper, what]): [string, OptionSpec][] => [
    [lower, { type: "number", summary: `from this ${what}` }],
    [upper, { type: "number", summary: `below this ${what}` }],
  ]),
);

export const targetsCommand = defineCommand({
  name: "targets",
  summary: "List what needs observing from a site, best first",
  options: {
    site: { type: "text", placeholder: "CODE", summary: "NEOfixer's name of the site" },
    link: { type: "text", placeholder: "URL", summary: 'an "API Link", in place of all else' },
    num: { type: "integer", summary: "how many" },
    all: { type: "flag", summary: "every target, unfiltered" },
    when: { type: "text", choices: ["max", "now"], summary: "when the values hold" },
    only: {
      type: "text",
      placeholder: "ARC",
      choices: ARC_CATEGORIES,
      repeatable: true,
      summary: "only this arc category",
    },
    without: {
      type: "text",
      placeholder: "CATEGORY",
      choices: [...ARC_CATEGORIES, ...GROUPS],
      repeatable: true,
      summary: "leave this category out",
    },
    ...rangeOptions,
    "q-max": { type: "number", summary: "below this perihelion distance in au" },
  },
  async run({ link, all, only, without, ...rest }, context) {
    const both = only.find((category) => without.includes(category));
    if (both) throw new InputError(`${both} is given to both --only and --without.`);
    const filters = [
      ...Object.entries({ ...rest, all: all || undefined }),
      ...only.map((category) => [category, true]),
      ...without.map((category) => [category, false]),
    ].filter(([, value]) => value !== undefined);
    if (link ? filters.length > 0 : !rest.site) {
      throw new InputError("Give either --site with any filters, or --link alone.");
    }
    const query: TargetQuery | string = link ?? Object.fromEntries(filters);
    const value = await neofixer({ env: context.env }).targetList(query, context);
    await show({ kind: "targets", value }, context);
  },
});
