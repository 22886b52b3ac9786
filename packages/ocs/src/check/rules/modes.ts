import { type Path, quote, suggestChoice } from "@aeon/core";
import { findOption, type ModeKind, schedulableCodes } from "../../facts/instrument.ts";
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
  const path = (): Path => [...holderPath, ...(inExtras ? ["extra_params"] : []), key];

  const given = slot[key] || group.default;
  if (given === undefined && instrument.unsure?.includes("defaultModes")) {
    const message = `${key} is missing, and the default ${kind} mode of ${code} is not known.`;
    const suggestion = suggestChoice(undefined, schedulableCodes(group.options));
    findings.warning({ code: "unknown-default", path: path(), message, suggestion });
    return;
  }
  const mode = given === undefined ? undefined : findOption(group.options, String(given));
  const option = mode === undefined ? undefined : group.options[mode];
  if (!option || option.schedulable === false) {
    findings.catalogueError({
      code: given === undefined ? "required" : "unknown-mode",
      path: path(),
      message:
        given === undefined
          ? `${key} is missing; ${code} has no default ${kind} mode.`
          : `${code} has no ${kind} mode ${quote(given)}.`,
      suggestion: suggestChoice(given, schedulableCodes(group.options)),
    });
    return;
  }
  // The portal keeps the spelling, and finds these two overheads only under the exact one.
  slot[key] = given;
  if (given !== mode && (kind === "acquisition" || kind === "guiding")) {
    const message = `The portal accepts ${quote(given)}, but allows no time for it.`;
    const suggestion = `Write ${quote(mode)}.`;
    if (option.overheadS !== 0)
      findings.warning({ code: "spelling", path: path(), message, suggestion });
  }
  if (!option.rules) return;
  const owner = `${kind} mode ${mode} of ${code}`;
  applyRules(option.rules, holder, holderPath, { owner, findings });
}
