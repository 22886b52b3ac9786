import { InputError, type ProgressOptions } from "@aeon/core";
import type { CommandContext, OptionValues } from "@aeon/core/cli";
import type { PositionInput } from "../request/input.ts";
import { type SwiftFacility, swift } from "../swift.ts";

export const connect = ({ env, warn }: CommandContext): SwiftFacility =>
  swift({ env, onWarning: warn });

export const callOptions = ({ signal, progress }: CommandContext): ProgressOptions => ({
  signal,
  onProgress: progress,
});

export const periodOptions = {
  start: { type: "time", summary: "in UTC" },
  end: { type: "time", summary: "in UTC" },
  days: { type: "number", summary: "in place of --end" },
} as const;

export const positionOptions = {
  name: { type: "text", placeholder: "NAME", summary: "a target for Swift to resolve" },
  ra: { type: "text", placeholder: "ANGLE", summary: "degrees, or sexagesimal hours" },
  dec: { type: "text", placeholder: "ANGLE", summary: "degrees, decimal or sexagesimal" },
} as const;

export const coneOptions = {
  ...positionOptions,
  radius: { type: "number", placeholder: "DEG", summary: "around the target; default about 0.2" },
} as const;

export const pagingOptions = {
  limit: { type: "integer", summary: "most entries to show" },
  offset: { type: "integer", summary: "entries to skip" },
} as const;

export function positionOf({
  name,
  ra,
  dec,
}: OptionValues<typeof positionOptions>): PositionInput | undefined {
  if (ra === undefined && dec === undefined) return name;
  if (ra !== undefined && dec !== undefined && name === undefined) return { ra, dec };
  throw new InputError("Give either --name, or both --ra and --dec.");
}

export function coneOf(options: OptionValues<typeof coneOptions>): {
  target: PositionInput | undefined;
  radiusDeg: number | undefined;
} {
  return { target: positionOf(options), radiusDeg: options.radius };
}
