import { type CheckOptions, wrapDeg } from "@aeon/core";
import { requireFields } from "@aeon/core/requests";
import { inspect, type Salvaged } from "@aeon/core/schema";
import * as z from "zod";
import { type Instrument, lookUp } from "../../facts/instrument.ts";
import { real } from "../../request/fields.ts";
import { type OcsRequest, requestSchema } from "../../request/group.ts";
import { shared } from "../../request/shared.ts";
import { requestToWire } from "../../request/wire.ts";
import { openScope } from "../check.ts";
import type { Observatory } from "../observatory.ts";
import { unknownKeys } from "../rules/keys/index.ts";
import { type Level, REQUEST } from "../rules/keys/levels.ts";
import { checkRequest } from "../rules/request.ts";
import type { CheckScope } from "../scope.ts";
import { copier, refuseIfInvalid } from "./guards.ts";
import { checkPattern, DEG, offsetsOf, type Pattern, patternSchema } from "./pattern.ts";

const mosaicSchema = shared(() =>
  patternSchema().extend({
    request: requestSchema,
    pattern: z.enum(["line", "grid"]),
    /** In place of the spacings: how far neighbours along the line or a column overlap. */
    point_overlap_percent: real(0, 100).optional(),
    /** How far neighbouring columns overlap. Default: `point_overlap_percent`. */
    line_overlap_percent: real(0, 100).optional(),
  }),
);

type Draft = Salvaged<z.output<ReturnType<typeof mosaicSchema>>>;

const TILE = ["request", "configurations", 0];
/** Keeps the step in right ascension finite at the poles. */
const LEAST_COSINE = 0.001;

function checkTile({ request }: Draft, { report }: CheckScope): void {
  const [tile, ...others] = request?.configurations ?? [];
  const refuse = (path: (string | number)[], message: string): void =>
    report.error({ code: "mosaic", path, message });
  if (others.length > 0) {
    refuse(TILE.slice(0, 2), `A mosaic repeats one configuration, not ${others.length + 1}.`);
  }
  if (tile?.target?.type && tile.target.type !== "ICRS") {
    refuse([...TILE, "target", "type"], "A mosaic needs an ICRS target. Dither any other.");
  }
  if (tile?.fill_window) {
    refuse([...TILE, "fill_window"], "The tiles of a mosaic cannot each fill the window.");
  }
}

/** The spacings at which the detector's fields overlap as asked, if its size is known. */
function spacingsOf(
  { point_overlap_percent: point = 0, line_overlap_percent: line = point, orientation = 0 }: Draft,
  { pixels, pixelScaleArcsec, orientationDeg = 0 }: Instrument,
): Partial<Pattern> | undefined {
  if (!pixels || !pixelScaleArcsec) return undefined;
  const [x, y] = pixels;
  const [sin, cos] = [Math.sin(orientationDeg * DEG), Math.cos(orientationDeg * DEG)];
  const width = Math.abs(x * cos + y * sin) * pixelScaleArcsec * (1 - line / 100);
  const height = Math.abs(y * cos - x * sin) * pixelScaleArcsec * (1 - point / 100);
  const runsEastWest = wrapDeg(orientation + 45) % 180 >= 90;
  return runsEastWest
    ? { point_spacing: width, line_spacing: height }
    : { point_spacing: height, line_spacing: width };
}

function checkSpacings(draft: Draft, scope: CheckScope): Partial<Pattern> | undefined {
  const code = draft.request?.configurations?.[0]?.instrument_type ?? "";
  const instrument = lookUp(scope.observatory.catalogue.instruments, code);
  const byOverlap = draft.point_overlap_percent !== undefined;
  const spacings = byOverlap && instrument ? spacingsOf(draft, instrument) : undefined;
  if (byOverlap ? instrument && !spacings : draft.point_spacing === undefined) {
    scope.report.error({
      code: "required",
      path: [byOverlap ? "point_overlap_percent" : "point_spacing"],
      message: byOverlap
        ? `The field of ${code} is not known, so give point_spacing instead.`
        : "A mosaic needs point_spacing or point_overlap_percent.",
    });
  }
  return spacings;
}

export function expandMosaic(
  body: unknown,
  observatory: Observatory,
  { now = new Date(), ...options }: CheckOptions = {},
): OcsRequest {
  const schema = mosaicSchema();
  const level: Level = { shape: schema.shape, parts: { request: REQUEST } };
  const fields = inspect(schema, body);
  const { value: draft = {}, issues } = fields;
  const scope = openScope(observatory, now, issues);
  checkPattern(draft, 1, scope.report);
  checkTile(draft, scope);
  checkRequest(draft.request ?? {}, ["request"], scope);
  const spacings = checkSpacings(draft, scope);
  refuseIfInvalid(scope, options, unknownKeys(level, body, fields, observatory.catalogue));

  // Read again, since the rules have filled defaults into the draft.
  const mosaic = requireFields(inspect(schema, body), body, observatory.id);
  const request = requestToWire(mosaic.request, now);
  const offsets = offsetsOf({ ...mosaic, ...spacings });
  const copy = copier(request.configurations, offsets.length);
  const configurations = offsets.flatMap(([east, north]) =>
    copy().map((tile) => {
      const dec = Number(tile.target.dec) + north / 3600;
      const cosine = Math.max(Math.cos(dec * DEG), LEAST_COSINE);
      const ra = wrapDeg(Number(tile.target.ra) + east / 3600 / cosine);
      return { ...tile, target: { ...tile.target, ra, dec } };
    }),
  );
  if (configurations.some(({ target }) => Math.abs(target.dec) > 90)) {
    const message = "The mosaic runs over the pole.";
    scope.report.error({ code: "mosaic", path: [...TILE, "target", "dec"], message });
    refuseIfInvalid(scope, options);
  }
  const extra_params = { ...request.extra_params, mosaic_pattern: mosaic.pattern };
  return { ...request, configurations, extra_params };
}
