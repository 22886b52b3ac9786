import { requireFields } from "@aeon/core/requests";
import { inspect } from "@aeon/core/schema";
import { configurationSchema, type OcsConfiguration } from "../../request/configuration.ts";
import { shared } from "../../request/shared.ts";
import { tidy } from "../../request/wire.ts";
import { openScope } from "../check.ts";
import type { Observatory } from "../observatory.ts";
import { checkConfiguration } from "../rules/configuration.ts";
import { unknownKeys } from "../rules/keys/index.ts";
import { CONFIGURATION, type Level } from "../rules/keys/levels.ts";
import { copier, type ExpansionOptions, refuseIfInvalid } from "./guards.ts";
import { checkPattern, offsetsOf, patternSchema, spacing } from "./pattern.ts";

const ditherSchema = shared(() =>
  patternSchema().extend({
    configuration: configurationSchema,
    point_spacing: spacing(),
  }),
);

/** To a thousandth, with an exact half going to the even digit as in the portal. */
function rounded(arcsec: number): number {
  const isHalf = Number.isInteger(arcsec * 16) && !Number.isInteger(arcsec * 8);
  // Adding 0 turns -0 into 0.
  return (isHalf ? Math.round(arcsec * 500) / 500 : Number(arcsec.toFixed(3))) + 0;
}

export function expandDither(
  body: unknown,
  observatory: Observatory,
  options: ExpansionOptions = {},
): OcsConfiguration {
  const schema = ditherSchema();
  const level: Level = { shape: schema.shape, parts: { configuration: CONFIGURATION } };
  const fields = inspect(schema, body);
  const { value: draft = {}, issues } = fields;
  const scope = openScope(observatory, new Date(), issues);
  checkPattern(draft, draft.configuration?.instrument_configs?.length ?? 1, scope.report);
  if (draft.configuration) {
    checkConfiguration(draft.configuration, ["configuration"], observatory, scope.report);
  }
  refuseIfInvalid(scope, options, unknownKeys(level, body, fields, observatory.catalogue));

  // Read again, since the rules have filled defaults into the draft.
  const dither = requireFields(inspect(schema, body), body, observatory.id);
  const configuration = tidy(dither.configuration) as OcsConfiguration;
  const offsets = offsetsOf(dither);
  const copy = copier(configuration.instrument_configs, offsets.length);
  return {
    ...configuration,
    instrument_configs: offsets.flatMap(([east, north]) =>
      copy().map((config) => ({
        ...config,
        extra_params: {
          ...config.extra_params,
          offset_ra: rounded(east),
          offset_dec: rounded(north),
        },
      })),
    ),
    extra_params: { ...configuration.extra_params, dither_pattern: dither.pattern },
  };
}
