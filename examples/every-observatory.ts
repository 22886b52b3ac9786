// Goes from a transient's name to a checked request for a spectrum at five observatories.
//   npx tsx examples/every-observatory.ts "SN 2022G" --mag 17.5 [--days 3] [--out FOLDER]
// It submits nothing. Set AEON_TNS_TOKEN, AEON_TNS_BOT_ID and AEON_TNS_BOT_NAME.
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import {
  AeonError,
  type CheckResult,
  createRegistry,
  formatDuration,
  formatIssue,
  InputError,
  parseTime,
  type SiderealTarget,
  type TimeWindow,
} from "@aeon/core";
import { eso, esoRequest } from "@aeon/eso";
import { gemini, geminiRequest } from "@aeon/gemini";
import { lco, observe, requestGroup } from "@aeon/lco";
import { lt, ltRequest } from "@aeon/lt";
import { block, salt } from "@aeon/salt";
import { tns } from "@aeon/tns";

const MAX_AIRMASS = 2;

const facilities = createRegistry({
  tns: tns(),
  lco: lco(),
  lt: lt(),
  salt: salt(),
  eso: eso(),
  gemini: gemini(),
});

/** Each body has its observatory's own type. Put your own proposals in the place of these. */
function requestsFor(target: SiderealTarget, window: TimeWindow) {
  return {
    lco: requestGroup({
      name: target.name,
      proposal: "LCO2026A-001",
      windows: [window],
      configurations: observe("2M0-FLOYDS-SCICAM", {
        target,
        constraints: { max_airmass: MAX_AIRMASS },
        exposures: [{ slit: "slit_2.0as", exposure_time: 1800 }],
      }),
    }),
    lt: ltRequest({
      proposal: "PL26A01",
      target,
      window,
      constraints: { maxAirmass: MAX_AIRMASS },
      observations: [{ instrument: "Sprat", grating: "blue", exposureTimeS: 900 }],
    }),
    salt: {
      proposalCode: "2025-2-SCI-001",
      blocks: [
        block({
          target,
          targetDetails: { type: "SN" },
          priority: 1,
          windows: [window],
          finderCharts: [{ imageServer: "POSS2/UKSTU Red" }],
          instrument: {
            name: "RSS",
            mode: "longslit",
            slit: "PL0150N001",
            grating: "pg0900",
            gratingAngleDeg: 14,
            filter: "pc03850",
            exposureTimeS: 900,
          },
        }),
      ],
    },
    eso: esoRequest({
      run: "116.28N5.001",
      instrument: "UVES",
      name: target.name,
      target,
      constraints: { airmass: MAX_AIRMASS },
      absoluteTimeConstraints: [{ from: window.start, to: window.end }],
      templates: [{ templateName: "UVES_blue_acq_slit" }, { templateName: "UVES_blue_obs_exp" }],
    }),
    gemini: geminiRequest({
      program: "G-2026A-0123-Q",
      target,
      observation: {
        observingMode: {
          gmosSouthLongSlit: {
            grating: "B480_G5327",
            fpu: "LONG_SLIT_1_00",
            centralWavelength: { nanometers: 600 },
            exposureTimeMode: { signalToNoise: { value: 30, at: { nanometers: 600 } } },
          },
        },
        constraintSet: { elevationRange: { airMass: { min: 1, max: MAX_AIRMASS } } },
        schedulingConstraints: {
          timingWindows: [{ startUtc: window.start, end: { atUtc: window.end } }],
        },
      },
    }),
  };
}

function describe({ valid, requests: [summary] }: CheckResult): string {
  if (!valid) return "not valid";
  const sites = [...new Set(summary?.windows?.map(({ site }) => site))].sort().join(", ");
  return `valid at ${sites}${summary?.durationS ? `, ${formatDuration(summary.durationS)}` : ""}`;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    mag: { type: "string" },
    days: { type: "string", default: "3" },
    now: { type: "string", default: "now" },
    out: { type: "string" },
  },
});

try {
  const [name, magnitude] = [positionals.join(" "), Number(values.mag || Number.NaN)];
  if (!name || Number.isNaN(magnitude))
    throw new InputError("Give a transient's name, and its V magnitude of today with --mag.");
  const now = parseTime(values.now);
  const { target } = await facilities.get("tns").object(name);
  // The server's magnitude is that at discovery.
  const today = { ...target, magnitudes: [{ band: "V", value: magnitude }] };
  const bodies = requestsFor(today, { start: now, end: parseTime(`+${values.days}d`, now) });

  for (const id of Object.keys(bodies) as (keyof typeof bodies)[]) {
    const result = facilities.get(id).requests.check(bodies[id], { now });
    console.log(`${id}: ${describe(result)}`);
    for (const issue of result.issues) console.log(`  ${formatIssue(issue)}`);
    if (!result.valid || !values.out) continue;
    await mkdir(values.out, { recursive: true });
    const file = JSON.stringify({ $facility: id, ...bodies[id] }, null, 2);
    // With the target in each name, a file that another run left is not taken for this one's.
    const stem = target.name.replace(/[^\w+-]+/g, "-");
    await writeFile(join(values.out, `${stem}-${id}.json`), `${file}\n`);
  }
} catch (error) {
  if (!(error instanceof AeonError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
