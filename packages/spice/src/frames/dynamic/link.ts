// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { InputError } from "@aeon/core";
import type { FrameContext } from "../context.ts";
import { type FrameDefinition, J2000, type Link, neverMissing } from "../link.ts";
import { compose, invert, newTransform, setIdentity, turn } from "../matrix.ts";
import { type Family, type Formula, polynomial, transforms } from "./family.ts";
import { meanEcliptic, meanEquator, trueEquator } from "./of-date.ts";
import { twoVector } from "./two-vector.ts";

const euler: Family = ({ keywords, base }) => {
  const [epochEt, axes, radians] = [
    keywords.number("EPOCH"),
    keywords.axes(),
    keywords.angleUnit(),
  ];
  const angles = [1, 2, 3].map((k) => keywords.numbers(`ANGLE_${k}_COEFFS`));
  return {
    parent: base,
    uses: [],
    write(et, _withRate, transform) {
      setIdentity(transform);
      for (const k of [2, 1, 0]) {
        const [angle, rate] = polynomial(angles[k]!, et - epochEt);
        turn(transform, axes[k]!, angle * radians, rate * radians);
      }
    },
  };
};

const product: Family = ({ frame, keywords, base, context }) => {
  const ids = (key: string): number[] =>
    keywords.values(key).map((other) => context.definitions.idFor(frame, other));
  const [from, to] = [ids("FROM_FRAMES"), ids("TO_FRAMES")];
  if (from.length !== to.length)
    throw keywords.fault("TO_FRAMES", `must name ${from.length} frames`);
  const factors = from.map((id, k) => transforms(context, id, to[k]!)).reverse();
  return {
    parent: base,
    uses: [...from, ...to],
    write(et, withRate, transform) {
      setIdentity(transform);
      for (const factor of factors) compose(factor(et, withRate), transform, withRate, transform);
      invert(transform, withRate);
    },
  };
};

const FAMILIES: Record<string, Family> = {
  "TWO-VECTOR": twoVector,
  MEAN_EQUATOR_AND_EQUINOX_OF_DATE: meanEquator,
  TRUE_EQUATOR_AND_EQUINOX_OF_DATE: trueEquator,
  MEAN_ECLIPTIC_AND_EQUINOX_OF_DATE: meanEcliptic,
  EULER: euler,
  PRODUCT: product,
};

/** The same rotations, but to another parent, and with no rate against that. */
function withoutRate(formula: Formula, parent: number, context: FrameContext): Formula {
  const toParent = transforms(context, formula.parent, parent);
  return {
    ...formula,
    parent,
    write(et, _withRate, transform) {
      formula.write(et, false, transform);
      compose(toParent(et, false), transform, false, transform);
      transform.fill(0, 9);
    },
  };
}

/** The rotation of one epoch, at all times. */
function frozen(formula: Formula, epochEt: number): Formula {
  let kept: Float64Array | undefined;
  return {
    ...formula,
    write(_et, _withRate, transform) {
      if (!kept) {
        const made = newTransform();
        formula.write(epochEt, false, made);
        kept = made;
      }
      transform.set(kept);
    },
  };
}

/** How many formulas may wait for each other. SPICE allows two. */
const DEEPEST_NESTING = 10;
/** The dynamic frames whose formulas are being worked out just now. */
const atWork: DynamicLink[] = [];

/** A frame that a frames kernel defines by a formula. */
export class DynamicLink implements Link {
  readonly #name: string;
  readonly #base: number;
  readonly #formula: Formula;

  constructor(frame: FrameDefinition, context: FrameContext) {
    const keywords = context.definitions.keywords(frame.id);
    const base = context.definitions.idFor(frame, keywords.value("RELATIVE"));
    const formula = keywords.choice("FAMILY", FAMILIES)({ frame, base, keywords, context });
    const hasState = keywords.has("ROTATION_STATE");
    this.#name = frame.name;
    this.#base = base;
    if (keywords.has("FREEZE_EPOCH")) {
      if (hasState) throw keywords.fault("FREEZE_EPOCH", "cannot go with a ROTATION_STATE");
      this.#formula = frozen(withoutRate(formula, base, context), keywords.number("FREEZE_EPOCH"));
    } else if (hasState && keywords.choice("ROTATION_STATE", { ROTATING: false, INERTIAL: true })) {
      this.#formula = withoutRate(formula, J2000, context);
    } else this.#formula = formula;
  }

  at(times: Float64Array, index: number, withRate: boolean, transform: Float64Array): number {
    if (atWork.includes(this)) {
      throw new InputError(`The frame ${this.#name} leads in a circle: its formula needs itself.`);
    }
    if (atWork.length === DEEPEST_NESTING) {
      throw new InputError(
        `Dynamic frames are nested more than ${DEEPEST_NESTING} deep, down to ${this.#name}.`,
      );
    }
    atWork.push(this);
    try {
      this.#formula.write(times[index]!, withRate, transform);
      return this.#formula.parent;
    } finally {
      atWork.pop();
    }
  }

  gap = neverMissing;

  parents(): number[] {
    return [...new Set([this.#base, ...this.#formula.uses])];
  }
}
