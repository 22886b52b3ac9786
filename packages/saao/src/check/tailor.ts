import { InputError } from "@aeon/core";
import { chooseInstrument, type Wishes } from "@aeon/core/requests";
import type { Catalogue, Sketch, SketchedExposure, SketchScope } from "@aeon/ocs";
import {
  IMAGER,
  imageBeam,
  ON_TARGET,
  readoutFor,
  SPECTROGRAPH,
  spectrumBeam,
} from "../facts/mookodi.ts";

const SPECTRUM_S = 600;

/** Where the first of an instrument's choices would make a poor start. */
const USUAL: Record<string, Record<string, string>> = {
  "1M9A_SHOCNWONDER-IMG": { Subframe: "full_frame" },
  "1M9A_SPUPNIC-SPEC": { mode: "1x1HighSlowAuto" },
};

/** Mookodi's `Clear` is in the second wheel, so the portal's list of filters has it as `out`. */
export function asListed<Given extends Wishes>(
  { instruments }: Catalogue,
  instrument: string,
  wishes: Given,
): Given {
  if (chooseInstrument(instrument, Object.keys(instruments)) !== IMAGER) return wishes;
  return { ...wishes, filters: wishes.filters?.map((name) => name.replace(/^clear$/i, "out")) };
}

function forMookodi(exposure: SketchedExposure, { code, wishes }: SketchScope): SketchedExposure {
  const { filter = "out", exposure_count: count } = exposure;
  const isImage = code === IMAGER;
  const timeS = isImage || wishes.exposureTimesS ? exposure.exposure_time : SPECTRUM_S;
  return {
    ...exposure,
    ...(isImage ? imageBeam(filter === "out" ? "Clear" : filter) : spectrumBeam("mk-wide")),
    exposure_time: timeS,
    mode: readoutFor(timeS, count > 1),
  };
}

/** Sets Mookodi's wheels and shutter by its rules, and acquires and guides where that is offered. */
export function tailor(sketch: Sketch, scope: SketchScope): Sketch {
  const { code, wishes } = scope;
  if (wishes.snr !== undefined) {
    throw new InputError(`There is no exposure calculator for ${code}. Give exposure times.`);
  }
  if (code === SPECTROGRAPH && wishes.filters?.length) {
    throw new InputError(`A spectrum takes no filter. For images, ask for ${IMAGER}.`);
  }
  const isMookodi = code === IMAGER || code === SPECTROGRAPH;
  const exposures = sketch.exposures.map((exposure) =>
    isMookodi ? forMookodi(exposure, scope) : { ...exposure, ...USUAL[code] },
  );
  const canAcquire = sketch.acquisition_config.mode !== undefined;
  return { ...sketch, ...(canAcquire && ON_TARGET), exposures };
}
