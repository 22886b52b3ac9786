import type { Path, Site } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import type { Salvaged } from "@aeon/core/schema";
import { NORTH, SOUTH } from "../facts/site.ts";
import { amountOf, NANOMETRES, SECONDS } from "../request/quantities.ts";
import type { Observation } from "../request/schema.ts";

const MODE: Path = ["observation", "observingMode"];
const GMOS_RANGE_NM = [360, 1030] as const;

/** What a mode tells of the telescope and the time. */
export interface Demand {
  site: Site | undefined;
  /** The exposures whose length is given. */
  exposures: { timeS: number; count: number }[];
}

type Setup = Record<string, unknown>;

function requireKeys(setup: Setup, keys: string[], path: Path, report: Report): void {
  for (const key of keys.filter((one) => setup[one] === undefined)) {
    const message = `${key} is missing, and there is no template to take it from.`;
    report.error({ code: "required", path: [...path, key], message });
  }
}

function checkWavelength(nanometers: number | undefined, path: Path, report: Report): void {
  const [bluest, reddest] = GMOS_RANGE_NM;
  if (nanometers === undefined || (nanometers >= bluest && nanometers <= reddest)) return;
  const message = `centralWavelength is ${nanometers} nm; GMOS is offered from ${bluest} to ${reddest} nm.`;
  report.warning({ code: "wavelength", path, message, suggestion: "Check its unit." });
}

export function checkMode(
  observation: Salvaged<Observation>,
  isClone: boolean,
  report: Report,
): Demand {
  const { observingMode: mode, scienceRequirements } = observation;
  if (!mode && !isClone) requireKeys({}, ["observingMode"], ["observation"], report);
  const imaging = mode?.gmosNorthImaging ?? mode?.gmosSouthImaging;
  const slit = mode?.gmosNorthLongSlit ?? mode?.gmosSouthLongSlit;
  const setup = imaging ?? slit;
  const [name] = Object.entries(mode ?? {}).find(([, one]) => one === setup) ?? [];
  if (!setup || !name) return { site: undefined, exposures: [] };

  const path = [...MODE, name];
  const needed = imaging ? ["variant", "filters"] : ["grating", "fpu", "centralWavelength"];
  if (!isClone) requireKeys(setup, needed, path, report);
  checkWavelength(
    amountOf(slit?.centralWavelength, NANOMETRES),
    [...path, "centralWavelength"],
    report,
  );
  const timings = (imaging ? (imaging.filters ?? []) : [slit]).map(
    (one) => one?.exposureTimeMode ?? scienceRequirements?.exposureTimeMode,
  );
  if (!isClone && timings.includes(undefined) && !report.isDamaged(["observation"])) {
    const message = "An exposureTimeMode is missing, both here and in scienceRequirements.";
    report.warning({ code: "exposure", path, message });
  }
  const exposures = timings.flatMap((one) => {
    const { time, count = 1 } = one?.timeAndCount ?? {};
    const timeS = amountOf(time, SECONDS);
    return timeS ? [{ timeS, count }] : [];
  });
  return { site: name.includes("North") ? NORTH : SOUTH, exposures };
}
