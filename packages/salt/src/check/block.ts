import { quote, wrapDeg } from "@aeon/core";
import type { LooseBlock } from "../request/inspect.ts";
import type { CheckedTarget } from "../request/target.ts";
import type { Reporter } from "./setup.ts";

const FIXED_FIELDS = ["ra", "dec", "pmRaMasYr", "pmDecMasYr", "epochYear"] as const;
const MOVING_FIELDS = ["ephemerisStepMin", "tracking", "orbit"] as const;
const FIELD_ARCMIN = 8;

export function checkTarget(target: CheckedTarget, say: Reporter): void {
  const { horizonsId, magnitude } = target;
  const isMoving = horizonsId !== undefined;
  for (const field of isMoving ? FIXED_FIELDS : MOVING_FIELDS) {
    if (target[field] === undefined) continue;
    const message = `${field} would be dropped, since the target has ${isMoving ? "a" : "no"} horizonsId.`;
    say.error("conflict", [field], message);
  }
  for (const field of isMoving ? [] : (["ra", "dec"] as const)) {
    if (target[field] !== undefined) continue;
    say.error("required", [field], `${field} is missing.`, "Give ra and dec, or a horizonsId.");
  }
  if (isMoving && /^\d{1,3}$/.test(horizonsId)) {
    const message = `Horizons may take ${quote(horizonsId)} for a planet or a moon.`;
    say.warning("horizons-id", ["horizonsId"], message, `The asteroid is "${horizonsId};".`);
  }
  if (magnitude.min > (magnitude.max ?? Infinity)) {
    const message = `max is ${magnitude.max}, which is brighter than the min of ${magnitude.min}.`;
    say.error("range", ["magnitude", "max"], message, "Swap them.");
  }
}

function checkReferenceStar({ target, acquisition }: Partial<LooseBlock>, say: Reporter): void {
  const star = acquisition?.referenceStar;
  if (!star || target?.ra === undefined || target.dec === undefined) return;
  const eastDeg = (wrapDeg(star.ra - target.ra + 180) - 180) * Math.cos((star.dec * Math.PI) / 180);
  if (!(Math.hypot(eastDeg, star.dec - target.dec) * 60 > FIELD_ARCMIN)) return;
  say.warning(
    "reference-star",
    ["acquisition", "referenceStar"],
    `The reference star is too far from the target: SALT's field is ${FIELD_ARCMIN}′ across.`,
    "A right ascension that is a plain number is in degrees.",
  );
}

/** The rules between a block's own fields. Any of them may be absent, where it was malformed. */
export function checkBlockFields(block: Partial<LooseBlock>, say: Reporter): void {
  const { visits = 1, maxVisits = Infinity, finderCharts, conditions, acquisition } = block;
  if (maxVisits < visits) {
    say.error(
      "range",
      ["maxVisits"],
      `maxVisits is ${maxVisits}, fewer than the ${visits} visits.`,
    );
  }
  const phase = conditions?.maxLunarPhasePercent ?? 0;
  if (phase > 0 && phase <= 1) {
    const message = `The Moon may be only ${phase}% lit.`;
    say.warning(
      "percent",
      ["conditions", "maxLunarPhasePercent"],
      message,
      "A full Moon is 100, not 1.",
    );
  }
  if (acquisition?.fixedAngle && typeof acquisition.positionAngleDeg !== "number") {
    say.error(
      "conflict",
      ["acquisition", "fixedAngle"],
      "fixedAngle needs a number in positionAngleDeg.",
    );
  }
  checkReferenceStar(block, say);
  if (finderCharts?.length === 0) {
    const suggestion = 'SALT can make one: { "imageServer": "POSS2/UKSTU Red" }.';
    say.warning("no-chart", ["finderCharts"], "The block has no finder chart.", suggestion);
  }
  for (const [index, chart] of (finderCharts ?? []).entries()) {
    if ([chart?.file, chart?.url, chart?.imageServer].filter(Boolean).length === 1) continue;
    say.error(
      "chart",
      ["finderCharts", index],
      "A chart needs just one of file, url and imageServer.",
    );
  }
}
