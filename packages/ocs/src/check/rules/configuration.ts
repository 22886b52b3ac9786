import { type Path, quote, suggestChoice } from "@aeon/core";
import { lookUp, schedulableCodes } from "../../facts/instrument.ts";
import { isRepeat, onePassS, withoutEstimates } from "../duration.ts";
import { type Findings, provisionally } from "../findings.ts";
import type { ConfigurationDraft, ConfigurationScope, Observatory } from "../observatory.ts";
import { applyRules } from "./field-rules.ts";
import { checkInstrumentConfig } from "./instrument-config.ts";
import { checkMode } from "./modes.ts";
import { checkTarget } from "./target.ts";

const DITHER_PATTERNS = ["line", "grid", "spiral", "custom"];

/** The part of an observatory that the rules of a configuration need. */
export type Equipment = Pick<Observatory, "catalogue" | "overheads" | "retired" | "rules">;

function reportInstrument(
  given: string,
  path: Path,
  equipment: Equipment,
  findings: Findings,
): void {
  const retired = lookUp(equipment.retired, given.toUpperCase());
  const choices = suggestChoice(
    retired ? undefined : given,
    Object.keys(equipment.catalogue.instruments),
  );
  findings.catalogueError({
    code: retired ? "retired-instrument" : "unknown-instrument",
    path: [...path, "instrument_type"],
    message: retired
      ? `The instrument ${given} is retired.`
      : `There is no instrument ${quote(given)}.`,
    suggestion: retired?.successor ? `${retired.successor} took its place.` : choices,
  });
}

function checkAgainstInstrument(scope: ConfigurationScope): void {
  const { configuration, path, code, instrument, findings } = scope;
  const type = lookUp(instrument.types, configuration.type ?? "");
  if (!type || type.schedulable === false) {
    findings.catalogueError({
      code: "unknown-type",
      path: [...path, "type"],
      message: `${code} does not ${type ? "schedule" : "offer"} the type ${quote(configuration.type)}.`,
      suggestion: suggestChoice(configuration.type, schedulableCodes(instrument.types)),
    });
  }

  const { guiding_config: guiding, acquisition_config: acquisition } = configuration;
  if (guiding) checkMode("guiding", guiding, [...path, "guiding_config"], scope);
  if (acquisition && type?.acquisitionOff) acquisition.mode = "OFF";
  else if (acquisition)
    checkMode("acquisition", acquisition, [...path, "acquisition_config"], scope);

  applyRules(instrument.rules, configuration, path, { owner: code, findings });
  const owner = `${configuration.type} on ${code}`;
  applyRules(type?.rules, configuration, path, { owner, findings });

  for (const [index, config] of configuration.instrument_configs?.entries() ?? []) {
    if (config) checkInstrumentConfig(config, [...path, "instrument_configs", index], scope);
  }
}

function checkRepeat(
  configuration: ConfigurationDraft,
  at: Path,
  equipment: Equipment,
  findings: Findings,
): void {
  const { type, repeat_duration } = configuration;
  const durationS = repeat_duration ?? undefined;
  const path = [...at, "repeat_duration"];
  if (!type) return;
  if (!isRepeat(configuration)) {
    const suggestion = "Leave it out, or use a REPEAT_ type.";
    if (durationS !== undefined) {
      const message = `repeat_duration is ${durationS}, but ${type} does not repeat.`;
      findings.error({ code: "repeat-duration", path, message, suggestion });
    }
    if (configuration.fill_window) {
      const message = `fill_window has no effect on ${type}.`;
      findings.warning({ code: "ignored", path: [...at, "fill_window"], message, suggestion });
    }
    return;
  }
  const passS = onePassS(configuration, equipment);
  const suggestion =
    passS === undefined ? "Give it in seconds." : `Give at least ${Math.ceil(passS)}.`;
  if (durationS === undefined) {
    const message = `repeat_duration is missing; ${type} needs it, even with fill_window.`;
    findings.error({ code: "required", path, message, suggestion });
  } else if (passS !== undefined && durationS < passS) {
    const isCertain = durationS < (onePassS(configuration, withoutEstimates(equipment)) ?? 0);
    const message = `repeat_duration is ${durationS} s, too short for one pass through the exposures.`;
    provisionally(findings)[isCertain ? "error" : "warning"]({
      code: "repeat-duration",
      path,
      message,
      suggestion,
    });
  }
}

function checkDither(configuration: ConfigurationDraft, at: Path, findings: Findings): void {
  const pattern = configuration.extra_params?.dither_pattern;
  if (pattern === undefined) return;
  const path = [...at, "extra_params", "dither_pattern"];
  const moves = configuration.instrument_configs?.some(
    (config) => config?.extra_params?.offset_ra || config?.extra_params?.offset_dec,
  );
  if (!DITHER_PATTERNS.some((known) => known === pattern)) {
    const message = `dither_pattern cannot be ${quote(pattern)}.`;
    findings.error({
      code: "choice",
      path,
      message,
      suggestion: suggestChoice(pattern, DITHER_PATTERNS),
    });
  } else if (!moves) {
    findings.error({
      code: "dither-offsets",
      path,
      message: `dither_pattern is ${quote(pattern)}, but no exposure has an offset.`,
      suggestion:
        "Give offset_ra or offset_dec, in arcseconds, in an instrument config's extra_params.",
    });
  }
}

/** Applies every rule about one configuration, and completes it in place as the portal would. */
export function checkConfiguration(
  configuration: ConfigurationDraft,
  path: Path,
  equipment: Equipment,
  findings: Findings,
): void {
  if (configuration.target) checkTarget(configuration.target, [...path, "target"], findings);

  const given = configuration.instrument_type ?? "";
  const code = given.toUpperCase();
  const instrument = lookUp(equipment.catalogue.instruments, code);
  configuration.instrument_type = code;
  if (instrument) {
    if (given !== code) {
      findings.warning({
        code: "spelling",
        path: [...path, "instrument_type"],
        message: `The portal finds a proposal's time only under ${quote(code)}, so Aeon sends that.`,
      });
    }
    const scope = { configuration, path, code, instrument, findings };
    for (const rule of equipment.rules ?? []) rule(scope);
    checkAgainstInstrument(scope);
  } else {
    reportInstrument(given, path, equipment, findings);
  }

  if (configuration.type === "SCRIPT" && !configuration.extra_params?.script_name) {
    const message = "script_name is missing; SCRIPT needs it.";
    findings.error({ code: "required", path: [...path, "extra_params", "script_name"], message });
  }
  checkRepeat(configuration, path, equipment, findings);
  checkDither(configuration, path, findings);
}
