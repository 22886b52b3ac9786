// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { InputError } from "@aeon/core";
import { formatTdb } from "../../time-scales.ts";
import { J2000 } from "../link.ts";
import { cross, dot, type MovingVector, scaled, unit } from "../moving-vector.ts";
import type { Family } from "./family.ts";
import { definingVector } from "./vectors.ts";

const DEFAULT_TOLERANCE_RAD = 1e-3;

const AXES = Object.fromEntries(
  [..."XYZ"].flatMap((name, axis) =>
    ["", "+", "-"].map((sign) => [sign + name, { axis, sign: sign === "-" ? -1 : 1 }] as const),
  ),
);

/** One axis lies along the first vector, and another as near to the second as it can. */
export const twoVector: Family = (dynamic) => {
  const { frame, keywords } = dynamic;
  const [first, second] = [keywords.choice("PRI_AXIS", AXES), keywords.choice("SEC_AXIS", AXES)];
  if (first.axis === second.axis) throw keywords.fault("SEC_AXIS", "must differ from PRI_AXIS");
  const hasTolerance = keywords.has("ANGLE_SEP_TOL");
  const toleranceRad = hasTolerance ? keywords.number("ANGLE_SEP_TOL") : DEFAULT_TOLERANCE_RAD;
  const primary = definingVector({ ...dynamic, keywords: keywords.under("PRI_") });
  const secondary = definingVector({ ...dynamic, keywords: keywords.under("SEC_") });

  return {
    parent: J2000,
    uses: [primary.frame, secondary.frame].filter((id) => id !== J2000),
    write(et, withRate, transform) {
      const along = unit(scaled(primary.at(et, withRate), first.sign));
      const normal = cross(along, unit(scaled(secondary.at(et, withRate), second.sign)));
      if (!(Math.sqrt(dot(normal, normal)) > Math.max(Math.sin(toleranceRad), 0))) {
        throw new InputError(
          `The frame ${frame.name} is undefined at ${formatTdb(et)} (ET ${et}): its two vectors are within ${toleranceRad} rad of one line, or one of them is zero.`,
        );
      }
      const third = unit(normal);
      const isRightHanded = second.axis === (first.axis + 1) % 3;
      const axes: MovingVector[] = [];
      axes[first.axis] = along;
      axes[second.axis] = cross(third, along);
      axes[3 - first.axis - second.axis] = isRightHanded ? third : scaled(third, -1);
      for (let k = 0; k < 18; k++) transform[k] = axes[k % 3]![Math.floor(k / 3)]!;
    },
  };
};
