// Follows up NEOfixer's best targets with LCO's 1 m telescopes.
//   npx tsx examples/follow-up.ts --site W85 --proposal LCO2026A-001 [--count 5] [--submit]
// Without --submit it only checks. With it, set AEON_LCO_TOKEN and AEON_NEOFIXER_TOKEN.
import { parseArgs } from "node:util";
import { AeonError, formatIssue, InputError, parseTime, RefusedError } from "@aeon/core";
import { lco, observe, requestGroup } from "@aeon/lco";
import { type ListedTarget, neofixer } from "@aeon/neofixer";
import { planner } from "@aeon/sky";

const MAX_AIRMASS = 2;
const MIN_MOON_DEG = 30;

const { values } = parseArgs({
  options: {
    site: { type: "string", default: "" },
    proposal: { type: "string", default: "" },
    count: { type: "string", default: "5" },
    now: { type: "string", default: "now" },
    submit: { type: "boolean", default: false },
  },
});
const { site, proposal } = values;
const now = parseTime(values.now);
const tonight = { start: now, end: parseTime("+24h", now) };

const fixer = neofixer();
const observatory = lco();
const planners = (observatory.sites ?? [])
  .filter(({ code }) => code !== "ogg") // Haleakala has no 1 m telescope.
  .map((one) => planner(one, { ...tonight, maxAirmass: MAX_AIRMASS, minMoonDeg: MIN_MOON_DEG }));

/** Gives what became of one target. */
async function followUp({ packed, name, costMin }: ListedTarget): Promise<string> {
  const target = await fixer.targets.resolve(packed);
  if (planners.every(({ windows }) => windows(target).length === 0)) {
    return "not observable from LCO tonight";
  }

  // NEOfixer's cost is for three images.
  const exposure_time = Math.ceil(((costMin ?? 3) * 60) / 3);
  const group = requestGroup({
    name: `${name} follow-up`,
    proposal,
    windows: [tonight],
    configurations: observe("1M0-SCICAM-SINISTRO", {
      target,
      constraints: { max_airmass: MAX_AIRMASS, min_lunar_distance: MIN_MOON_DEG },
      exposures: [{ filter: "w", exposure_time, exposure_count: 3 }],
    }),
  });
  const { valid, issues } = observatory.requests.check(group, { now });
  if (!valid) return `invalid: ${issues.map(formatIssue).join(" ")}`;
  if (!values.submit) return "valid, not submitted";

  const { id } = await observatory.requests.submit(group, { now });
  console.log(`${name}: submitted as ${id}`);
  await fixer.report({ site, object: packed, status: "will_observe" });
  return "reported as will_observe";
}

try {
  if (!site || !proposal) throw new InputError("Give --site and --proposal.");
  for (const listed of await fixer.targetList({ site, num: +values.count, "vmag-faint": 21.5 })) {
    // A refusal, as of a geocentric orbit, concerns one target. Any other failure ends the run.
    const outcome = await followUp(listed).catch((error: unknown) => {
      if (error instanceof RefusedError) return `refused: ${error.message}`;
      throw error;
    });
    console.log(`${listed.name}: ${outcome}`);
  }
} catch (error) {
  if (!(error instanceof AeonError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
