import type { ConfigurationScope } from "@aeon/ocs";

// Rules that LCO documents, and that the open-source portal lacks.

/** Choosing the rotator mode `SKY` means choosing an angle. Where it is only the default, warn. */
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
    findings[config?.rotator_mode ? "error" : "warning"]({
      code: "rotator-angle",
      path: [...path, "instrument_configs", index, "extra_params", "rotator_angle"],
      message: `rotator_angle is missing; the rotator mode SKY of ${code} needs it.`,
      suggestion: "Give the position angle, 0 to 360 degrees east of north, in extra_params.",
    });
  }
}

export const rules = [rotatorAngle];
