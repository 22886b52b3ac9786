import type { ConfigurationScope } from "@aeon/ocs";
import { IMAGER, isShortSeries, SHORT_EXPOSURE_S, SPECTROGRAPH } from "../facts/mookodi.ts";

// The portal accepts what breaks these rules, so they warn, and never refuse.

type Beam = Record<"filter" | "obfilter" | "slit" | "grism", string>;
type Fault = { key: keyof Beam; message: string; suggestion: string };

const ONE_FILTER =
  'Write a Sloan filter with obfilter "out", or filter "out" with obfilter "Clear".';
const isMookodi = (code: string): boolean => code === IMAGER || code === SPECTROGRAPH;
const isOut = (element: string): boolean => element.toLowerCase() === "out";
const isBlocking = (element: string): boolean => element.toLowerCase() === "ordblck_fltr";

function* faultsOfSpectrum({ filter, obfilter, slit }: Beam): Generator<Fault> {
  if (!isOut(filter)) {
    const message = `The filter ${filter} is in the beam of a spectrum, and cuts off most of it.`;
    yield { key: "filter", message, suggestion: 'Write "out".' };
  }
  if (!isBlocking(obfilter)) {
    const message = "A spectrum needs the order-blocking filter, or its orders overlap.";
    yield { key: "obfilter", message, suggestion: 'Write "OrdBlck_Fltr".' };
  }
  if (isOut(slit)) {
    const message = "The grism is in, but there is no slit.";
    yield { key: "slit", message, suggestion: 'Write "mk-wide" or "mk-narrow".' };
  }
}

function* faultsOfImage({ filter, obfilter, slit }: Beam): Generator<Fault> {
  if (!isOut(slit)) {
    const message = `The slit ${slit} is in, but the grism is out, so this is an image of the slit.`;
    const suggestion = 'Write grism "in" for a spectrum, or slit "out" for an image.';
    yield { key: "grism", message, suggestion };
  } else if (isBlocking(obfilter)) {
    const message = "OrdBlck_Fltr is for spectra, but this is an image.";
    yield { key: "obfilter", message, suggestion: ONE_FILTER };
  } else if (isOut(filter) === isOut(obfilter)) {
    const count = isOut(filter) ? "none" : `two, ${filter} and ${obfilter}`;
    const message = `An image needs exactly one filter in the beam, but has ${count}.`;
    yield { key: "obfilter", message, suggestion: ONE_FILTER };
  }
}

const takesLight = ({ code, configuration: { type } }: ConfigurationScope): boolean =>
  isMookodi(code) && type !== "BIAS" && type !== "DARK";

/** Either of Mookodi's codes can hold images and spectra, so the grism tells which is meant. */
function beam(scope: ConfigurationScope): void {
  const { configuration, path, findings } = scope;
  if (!takesLight(scope)) return;
  for (const [index, config] of configuration.instrument_configs?.entries() ?? []) {
    const { filter, obfilter, slit, grism } = config?.optical_elements ?? {};
    if (!filter || !obfilter || !slit || !grism) continue;
    const faultsOf = isOut(grism) ? faultsOfImage : faultsOfSpectrum;
    for (const { key, ...fault } of faultsOf({ filter, obfilter, slit, grism })) {
      const at = [...path, "instrument_configs", index, "optical_elements", key];
      findings.warning({ code: "beam", path: at, ...fault });
    }
  }
}

function shutter(scope: ConfigurationScope): void {
  const { configuration, path, instrument, findings } = scope;
  if (!takesLight(scope)) return;
  const repeats = configuration.type === "REPEAT_EXPOSE";
  for (const [index, config] of configuration.instrument_configs?.entries() ?? []) {
    const { mode = "", exposure_time: timeS, exposure_count: count = 1 } = config ?? {};
    if (typeof timeS !== "number") continue;
    const at = { code: "shutter", path: [...path, "instrument_configs", index, "mode"] };
    const closing = mode.replace(/Open$/, "Auto");
    if (/Auto$/i.test(mode) && isShortSeries(timeS, repeats || count > 1)) {
      findings.warning({
        ...at,
        message: `Several exposures under ${SHORT_EXPOSURE_S} s wear the shutter, so SAAO asks for a mode that leaves it open.`,
        suggestion: 'Write "1x1HighFastOpen".',
      });
    } else if (
      closing !== mode &&
      timeS >= SHORT_EXPOSURE_S &&
      instrument.modes.readout?.options[closing]
    ) {
      findings.warning({
        ...at,
        message: `${mode} leaves the shutter open, which is meant for exposures under ${SHORT_EXPOSURE_S} s.`,
        suggestion: `Write "${closing}".`,
      });
    }
  }
}

function dithering({ configuration, path, code, findings }: ConfigurationScope): void {
  const index = configuration.instrument_configs?.findIndex(
    (config) => config?.extra_params?.offset_ra || config?.extra_params?.offset_dec,
  );
  if (!isMookodi(code) || index === undefined || index < 0) return;
  findings.warning({
    code: "dither",
    path: [...path, "instrument_configs", index, "extra_params"],
    message: "Dithering is not commissioned on Mookodi, so the offsets may not be carried out.",
  });
}

function unknowns({
  configuration: { target, constraints },
  code,
  findings,
}: ConfigurationScope): void {
  findings.unchecked(
    "portal-limits",
    "The limits of altitude and hour angle that SAAO's portal applies.",
  );
  if (!isMookodi(code)) findings.unchecked("queue", `Whether ${code} is observed from the queue.`);
  if (target?.type && target.type !== "ICRS") {
    findings.unchecked("tracking", "Whether the queue follows a moving target.");
  }
  if (constraints?.max_seeing) findings.unchecked("seeing", "Whether max_seeing is honoured.");
}

export const rules = [beam, shutter, dithering, unknowns];
