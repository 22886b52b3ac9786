import { createReport } from "../../check/findings.ts";
import type { ConfigurationDraft } from "../../check/observatory.ts";
import { checkConfiguration, type Equipment } from "../../check/rules/configuration.ts";
import { DEFAULTS } from "../../facts/defaults.ts";
import { lookUp } from "../../facts/instrument.ts";
import { inspectGroup } from "../../request/group.ts";
import { type ParsedTarget, SCHEME_FIELDS, TYPE_FIELDS } from "../../request/target.ts";

const SIDEREAL_FIELDS = [
  "ra",
  "dec",
  "hour_angle",
  "proper_motion_ra",
  "proper_motion_dec",
  "parallax",
  "epoch",
];

/** The portal returns only the fields that a target's type and scheme have a use for. */
function keptOf(target: Partial<ParsedTarget>): Partial<ParsedTarget> {
  const { type = "ICRS", scheme } = target;
  const own = type === "ICRS" || type === "HOUR_ANGLE" ? SIDEREAL_FIELDS : TYPE_FIELDS[type];
  const ofScheme = type === "ORBITAL_ELEMENTS" && scheme ? SCHEME_FIELDS[scheme] : [];
  const kept: string[] = ["type", "name", "extra_params", ...own, ...ofScheme];
  const fields = Object.entries({
    ...target,
    ...(target.epoch === 0 && { epoch: DEFAULTS.epoch.value }),
  });
  return Object.fromEntries(fields.filter(([key]) => kept.includes(key)));
}

function complete(configuration: ConfigurationDraft, equipment: Equipment): void {
  checkConfiguration(configuration, [], equipment, createReport([], ""));
  configuration.target &&= keptOf(configuration.target);
  const instrument = lookUp(equipment.catalogue.instruments, configuration.instrument_type ?? "");
  const [x2, y2] = instrument?.pixels ?? [];
  for (const config of configuration.instrument_configs ?? []) {
    for (const region of config?.rois ?? []) {
      if (region) Object.assign(region, { x2: region.x2 ?? x2, y2: region.y2 ?? y2 });
    }
    if (config?.extra_params?.offset_ra || config?.extra_params?.offset_dec) {
      configuration.extra_params = { dither_pattern: "custom", ...configuration.extra_params };
    }
  }
}

/** What a portal with these instruments makes of a group: the fields it keeps, and those it adds. */
export function asStored(sent: unknown, equipment: Equipment): unknown {
  const group = inspectGroup(structuredClone(sent)).value;
  for (const request of group?.requests ?? []) {
    if (request) request.acceptability_threshold ??= DEFAULTS.acceptability_threshold.value;
    for (const configuration of request?.configurations ?? []) {
      if (configuration) complete(configuration, equipment);
    }
  }
  return group;
}
