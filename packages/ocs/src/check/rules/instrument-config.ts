import { type Path, quote, suggestChoice } from "@aeon/core";
import { findCode, lookUp } from "../../facts/instrument.ts";
import type { ConfigurationDraft, ConfigurationScope } from "../observatory.ts";
import { checkMode } from "./modes.ts";

export type InstrumentConfigDraft = NonNullable<
  NonNullable<ConfigurationDraft["instrument_configs"]>[number]
>;

function checkElements(
  config: InstrumentConfigDraft,
  configPath: Path,
  { configuration, code, instrument, findings }: ConfigurationScope,
): void {
  const given = config.optical_elements ?? {};
  const pathOf = (key: string): Path => [...configPath, "optical_elements", key];
  for (const key in given) {
    const value = given[key] ?? "";
    const choices = lookUp(instrument.elements, key);
    const element = choices && findCode(choices, value);
    if (!choices) {
      const message = `${code} has no optical element of the kind ${quote(key)}.`;
      const suggestion = suggestChoice(key, Object.keys(instrument.elements));
      findings.catalogueError({ code: "unknown-element", path: pathOf(key), message, suggestion });
    } else if (element === undefined) {
      const message = `${code} has no ${key} ${quote(value)}.`;
      const suggestion = suggestChoice(value, choices);
      findings.catalogueError({ code: "unknown-element", path: pathOf(key), message, suggestion });
    } else {
      given[key] = element;
      if (instrument.staffElements?.includes(element)) {
        const message = `The portal accepts the ${key} ${quote(element)}, but marks it as not schedulable.`;
        findings.warning({ code: "staff-element", path: pathOf(key), message });
      }
    }
  }

  const type = lookUp(instrument.types, configuration.type ?? "");
  if (!type || type.elementsOptional) return;
  for (const key in instrument.elements) {
    if (Object.hasOwn(given, key)) continue;
    findings.catalogueError({
      code: "required",
      path: pathOf(key),
      message: `${key} is missing; ${configuration.type} on ${code} needs it.`,
      suggestion: suggestChoice(undefined, instrument.elements[key] ?? []),
    });
  }
}

function checkRegions(
  { rois = [] }: InstrumentConfigDraft,
  configPath: Path,
  { code, instrument, findings }: ConfigurationScope,
): void {
  for (const [index, region] of rois.entries()) {
    const path = [...configPath, "rois", index];
    findings.unchecked("region-count", `How many regions of interest ${code} allows, if any.`);
    if (!region) continue;
    if (Object.values(region).every((bound) => bound === null || bound === undefined)) {
      const message = "A region of interest needs at least one of x1, x2, y1 and y2.";
      findings.error({ code: "region", path, message });
    }
    for (const [position, axis] of (["x", "y"] as const).entries()) {
      const size = instrument.pixels?.[position] ?? Infinity;
      const [start, end] = [region[`${axis}1`] ?? 0, region[`${axis}2`] ?? size];
      if (end > size) {
        const message = `${axis}2 is ${end}, but ${code} has only ${size} pixels in ${axis}.`;
        findings.catalogueError({ code: "region", path: [...path, `${axis}2`], message });
      } else if (start >= end) {
        const message = `${axis}1 is ${start}; it must be below the region's end at ${end}.`;
        findings.error({ code: "region", path: [...path, `${axis}1`], message });
      }
    }
  }
}

/** Checks one set of exposures against its instrument, and fills in modes and defaults. */
export function checkInstrumentConfig(
  config: InstrumentConfigDraft,
  path: Path,
  scope: ConfigurationScope,
): void {
  for (const key of ["bin_x", "bin_y"] as const) {
    if (config[key]) config.extra_params = { [key]: config[key], ...config.extra_params };
  }
  checkMode("readout", config, path, scope);
  checkMode("rotator", config, path, scope);
  checkMode("exposure", config, path, scope);
  if (config.rotator_mode && !scope.instrument.modes.rotator) {
    scope.findings.warning({
      code: "ignored",
      path: [...path, "rotator_mode"],
      message: `${scope.code} has no rotator, so ${quote(config.rotator_mode)} has no effect.`,
    });
  }
  checkElements(config, path, scope);
  checkRegions(config, path, scope);
}
