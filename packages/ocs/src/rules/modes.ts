import { type Path, quote, suggestChoice } from "@aeon/core";
import { findCode, type ModeKind, schedulableCodes } from "../catalogue/instrument.ts";
import type { ConfigurationScope } from "../observatory.ts";
import { applyRules } from "./field-rules.ts";

/** An object that names a mode: an instrument, acquisition or guiding config. */
interface Holder extends Record<string, unknown> {
  extra_params?: Record<string, unknown> | undefined;
}

const MODE_KEYS: Record<ModeKind, string> = {
  readout: "mode",
  acquisition: "mode",
  guiding: "mode",
  rotator: "rotator_mode",
  exposure: "exposure_mode",
};

/** Settles the mode of one kind as the portal does, then holds its object to that mode's rules. */
export function checkMode(
  kind: ModeKind,
  holder: Holder,
  holderPath: Path,
  { code, instrument, findings }: ConfigurationScope,
): void {
  const group = instrument.modes[kind];
  if (!group) return;
  const key = MODE_KEYS[kind];
  const inExtras = kind === "exposure";
  if (inExtras) holder.extra_params ??= {};
  const slot = (inExtras && holder.extra_params) || holder;
  const path = [...holderPath, ...(inExtras ? ["extra_params"] : []), key];

  const given = slot[key] || group.default;
  const choices = schedulableCodes(group.options);
  const mode = given === undefined ? undefined : findCode(choices, String(given));
  if (mode === undefined) {
    findings.catalogueError({
      code: given === undefined ? "required" : "unknown-mode",
      path,
      message:
        given === undefined
          ? `${key} is missing; ${code} has no default ${kind} mode.`
          : `${code} has no ${kind} mode ${quote(given)}.`,
      suggestion: suggestChoice(given, choices),
    });
    return;
  }
  // The portal keeps the spelling, and finds these two overheads only under the exact one.
  slot[key] = given;
  if (given !== mode && (kind === "acquisition" || kind === "guiding")) {
    const message = `The portal accepts ${quote(given)}, but allows no time for it.`;
    const suggestion = `Write ${quote(mode)}.`;
    const costs = group.options[mode]?.overheadS !== 0;
    if (costs) findings.warning({ code: "spelling", path, message, suggestion });
  }
  const owner = `${kind} mode ${mode} of ${code}`;
  applyRules(group.options[mode]?.rules, holder, holderPath, { owner, findings });
}
