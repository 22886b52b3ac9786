import type { ConfigurationScope } from "@aeon/ocs";

// Rules that LCO documents, and that the open-source portal lacks. So they warn, and never refuse.

const MUSCAT_TIMES = ["exposure_time_g", "exposure_time_r", "exposure_time_i", "exposure_time_z"];
const GUIDER_SHARE = 0.4;
const SOAR_OFFSET_ARCSEC = 1800;

/** The rotator mode `SKY` goes with an angle. */
function rotatorAngle({
  configuration,
  path,
  code,
  instrument,
  findings,
}: ConfigurationScope): void {
  const { rotator } = instrument.modes;
  const angle = rotator?.options.SKY?.rules?.extra_params?.fields?.rotator_angle;
  if (!angle || angle.default !== undefined || angle.required) return;
  for (const [index, config] of configuration.instrument_configs?.entries() ?? []) {
    const mode = config?.rotator_mode || rotator?.default;
    if (mode?.toUpperCase() !== "SKY" || config?.extra_params?.rotator_angle !== undefined)
      continue;
    findings.warning({
      code: "rotator-angle",
      path: [...path, "instrument_configs", index, "extra_params", "rotator_angle"],
      message: `rotator_angle is missing; the rotator mode SKY of ${code} needs it.`,
      suggestion: "Give the position angle, 0 to 360 degrees east of north, in extra_params.",
    });
  }
}

function oneRotatorMode({ configuration, path, instrument, findings }: ConfigurationScope): void {
  const usual = instrument.modes.rotator?.default;
  const modes = (configuration.instrument_configs ?? []).map((config) =>
    (config?.rotator_mode || usual)?.toUpperCase(),
  );
  const index = modes.findIndex((mode) => mode !== modes[0]);
  if (!usual || index < 0) return;
  findings.warning({
    code: "rotator-mode",
    path: [...path, "instrument_configs", index, "rotator_mode"],
    message: `The rotator mode changes from ${modes[0]} to ${modes[index]}; LCO asks for one in a configuration.`,
    suggestion: "Make a configuration for each.",
  });
}

/** MuSCAT's four cameras expose together, so the longest of them sets the pace. */
function longestExposure({ configuration, path, code, findings }: ConfigurationScope): void {
  if (!code.includes("MUSCAT")) return;
  for (const [index, config] of configuration.instrument_configs?.entries() ?? []) {
    const times = MUSCAT_TIMES.map((key) => config?.extra_params?.[key]);
    const longestS = Math.max(
      ...times.map((time) => (typeof time === "number" ? time : Number.NaN)),
    );
    if (!config || !(longestS > 0) || config.exposure_time === longestS) continue;
    findings.warning({
      code: "longest-exposure",
      path: [...path, "instrument_configs", index, "exposure_time"],
      message: `exposure_time is ${config.exposure_time}, but LCO replaces it with ${longestS}, the longest of the four cameras.`,
    });
    config.exposure_time = longestS;
  }
}

/** The guide star must stay in the guider's field. */
function ditherLimit({
  configuration,
  path,
  code,
  instrument,
  findings,
}: ConfigurationScope): void {
  const fieldArcmin = instrument.guiderFieldArcmin;
  const limitArcsec = code.startsWith("SOAR")
    ? SOAR_OFFSET_ARCSEC
    : fieldArcmin && fieldArcmin * 60 * GUIDER_SHARE;
  for (const [index, config] of configuration.instrument_configs?.entries() ?? []) {
    for (const key of ["offset_ra", "offset_dec"]) {
      const offset = config?.extra_params?.[key];
      if (typeof offset !== "number" || offset === 0) continue;
      if (!limitArcsec) {
        findings.unchecked("dither-limit", `How far ${code} may be dithered.`);
      } else if (Math.abs(offset) > limitArcsec) {
        findings.warning({
          code: "dither-limit",
          path: [...path, "instrument_configs", index, "extra_params", key],
          message: `${key} is ${offset}″, but LCO dithers ${code} by at most ${Math.floor(limitArcsec)}″.`,
          suggestion: "Use a smaller or centred pattern, or a mosaic.",
        });
      }
    }
  }
}

export const rules = [rotatorAngle, oneRotatorMode, longestExposure, ditherLimit];
