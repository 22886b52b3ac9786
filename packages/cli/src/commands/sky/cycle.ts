import { InputError, quote } from "@aeon/core";
import type { OptionValues } from "@aeon/core/cli";
import type { Cycle, EpochScale } from "@aeon/sky";

export const cycleOptions = {
  epoch: {
    type: "text",
    placeholder: "DATE",
    summary: 'of phase 0, with its scale: "BJD_TDB 2457607.5193", HJD or JD',
    required: true,
  },
  period: {
    type: "number",
    placeholder: "DAYS",
    summary: "from one event to the next",
    required: true,
  },
  duration: {
    type: "text",
    placeholder: "LENGTH",
    summary: "of an event, with its unit: 3h, 95m or 0.12d",
  },
  phase: {
    type: "text",
    placeholder: "MIDDLE|FROM,TO",
    summary: "0.5 for a secondary eclipse, or a range in place of --duration; default: 0",
  },
  baseline: {
    type: "text",
    placeholder: "LENGTH",
    summary: "to observe before and after each event too, such as 30m",
  },
} as const;

const SCALES: Record<string, EpochScale> = {
  JD: "JD",
  JDUTC: "JD",
  HJD: "HJD",
  HJDUTC: "HJD",
  BJD: "BJD_TDB",
  BJDTDB: "BJD_TDB",
};
const HOURS_IN: Record<string, number> = { s: 1 / 3600, m: 1 / 60, min: 1 / 60, h: 1, d: 24 };

function readHours(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [, size, unit = ""] = /^(\d*\.?\d+) ?(s|m|min|h|d)$/.exec(text) ?? [];
  if (size) return Number(size) * (HOURS_IN[unit] ?? Number.NaN);
  throw new InputError(
    `${flag} ${quote(text)} is not a length with its unit, such as 3h, 95m or 0.12d.`,
  );
}

export function readCycle({
  epoch,
  period,
  duration,
  phase,
  baseline,
}: OptionValues<typeof cycleOptions>): Cycle {
  const [, before = "", number, after = ""] = /^([^\d.]*)(\d+\.?\d*)([^\d.]*)$/.exec(epoch) ?? [];
  const scale = SCALES[(before + after).toUpperCase().replace(/[^A-Z]/g, "")];
  if (!scale) {
    throw new InputError(
      `--epoch ${quote(epoch)} must be a Julian date with its scale, since they differ by up to 9.5 minutes. Write "BJD_TDB 2457607.5193", or likewise HJD or JD.`,
    );
  }
  const [from, to, ...rest] =
    phase?.split(",").map((part) => (part.trim() === "" ? Number.NaN : Number(part))) ?? [];
  if (rest.length > 0 || Number.isNaN(from) || Number.isNaN(to)) {
    throw new InputError(
      `--phase ${quote(phase)} is not a phase such as 0.5, or a range such as 0.2,0.3.`,
    );
  }
  if ((duration === undefined) === (to === undefined)) {
    throw new InputError("Give either --duration, or a range such as --phase 0.2,0.3.");
  }
  return {
    epochJd: Number(number),
    scale,
    periodDays: period,
    durationH: readHours("--duration", duration),
    baselineH: readHours("--baseline", baseline),
    ...(from !== undefined && to !== undefined ? { phases: [from, to] } : { phase: from }),
  };
}
