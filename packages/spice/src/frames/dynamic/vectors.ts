// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { quote } from "@aeon/core";
import {
  aberrateFor,
  CORRECTION_RULES,
  type CorrectionRule,
  LIGHT_KM_S,
} from "../../aberration.ts";
import { toNearestPoint } from "../../ellipsoid.ts";
import type { StateSource } from "../../route.ts";
import { BARYCENTER, centerOf, seenFrom } from "../../sightline.ts";
import { Keywords } from "../keywords.ts";
import { J2000 } from "../link.ts";
import { dot, type MovingVector, scaled, transformed, unit } from "../moving-vector.ts";
import { type DynamicFrame, transforms } from "./family.ts";

/** One of the two vectors of a two-vector frame. */
interface DefiningVector {
  /** The id of the frame in which it is defined. */
  frame: number;
  /** In J2000. Its rate need be right only if `withRate`. */
  at(et: number, withRate: boolean): MovingVector;
}

const GEOMETRIC = CORRECTION_RULES.NONE!;

function bodyOf({ keywords, context }: DynamicFrame, key: string): number {
  const id = context.bodies.find(keywords.value(key));
  if (id !== undefined) return id;
  throw keywords.fault(key, `is ${quote(keywords.value(key))}, and no kernel names such a body`);
}

const frameOf = ({ frame, keywords, context }: DynamicFrame): number =>
  context.definitions.idFor(frame, keywords.value("FRAME"));

/** Gives single states. Their source is looked for at the first call. */
function states(create: () => StateSource): (et: number) => MovingVector {
  let source: StateSource | undefined;
  return (et) => {
    const state = new Float64Array(6);
    source ??= create();
    source.evaluate(Float64Array.of(et), 1, state);
    return [...state];
  };
}

/** The states of the target from the observer, and the way from their frame to J2000. */
function sight(dynamic: DynamicFrame, frame: number) {
  const [target, observer] = [bodyOf(dynamic, "TARGET"), bodyOf(dynamic, "OBSERVER")];
  const rule = dynamic.keywords.choice("ABCORR", CORRECTION_RULES);
  const stateAt = states(() =>
    seenFrom(dynamic.context, { target, observer, frame, rule, isBitExact: true }),
  );
  return { stateAt, toJ2000: towardsJ2000(dynamic, frame, observer, rule) };
}

/** Takes vectors out of a frame as the observer sees it: as it was when light left its centre. */
function towardsJ2000(
  { context }: DynamicFrame,
  frame: number,
  observer: number,
  rule: CorrectionRule,
): (vector: MovingVector, et: number, withRate: boolean) => MovingVector {
  const transformAt = transforms(context, frame, J2000);
  const centerAt = states(() => {
    const target = context.isInertial(frame) ? observer : centerOf(context, frame);
    return seenFrom(context, { target, observer, frame: J2000, rule: { ...rule, stellar: false } });
  });
  return (vector, et, withRate) => {
    const center = rule.passes > 0 ? centerAt(et) : [0, 0, 0];
    const lightTimeS = Math.sqrt(dot(center, center)) / LIGHT_KM_S;
    return transformed(transformAt(et + rule.direction * lightTimeS, withRate), vector);
  };
}

/** A vector with its rate as a central difference, over the same step as in SPICE. */
function differenced(vectorAt: (et: number) => MovingVector, et: number): MovingVector {
  const stepS = Math.max(1, et * 2 ** -27);
  const [before, after] = [vectorAt(et - stepS), vectorAt(et + stepS)];
  return [...vectorAt(et), ...after.map((x, k) => (x - before[k]!) / (2 * stepS))];
}

function position(dynamic: DynamicFrame): DefiningVector {
  return { frame: J2000, at: sight(dynamic, J2000).stateAt };
}

function velocity(dynamic: DynamicFrame): DefiningVector {
  const frame = frameOf(dynamic);
  const { stateAt, toJ2000 } = sight(dynamic, frame);
  // SPICE takes the difference of the direction alone, in the vector's own frame.
  const directionAt = (et: number): MovingVector =>
    unit([...stateAt(et).slice(3), 0, 0, 0]).slice(0, 3);
  return {
    frame,
    at(et, withRate) {
      const vector = withRate ? differenced(directionAt, et) : [...directionAt(et), 0, 0, 0];
      return toJ2000(vector, et, withRate);
    },
  };
}

function nearPoint(dynamic: DynamicFrame): DefiningVector {
  const { keywords, context } = dynamic;
  const target = bodyOf(dynamic, "TARGET");
  const frame = context.definitions.ofBody(target);
  if (frame === undefined) throw keywords.fault("TARGET", "is a body that has no frame of its own");
  const shape = new Keywords(context.pool, dynamic.frame.name, [`BODY${target}_`]);
  if (!shape.has("RADII")) throw shape.fault("RADII", "is not set. A text PCK would set it");
  const radiiKm = shape.numbers("RADII", 3);
  const { stateAt, toJ2000 } = sight(dynamic, frame);
  return {
    frame,
    at: (et, withRate) => toJ2000(toNearestPoint(scaled(stateAt(et), -1), radiiKm), et, withRate),
  };
}

function components(keywords: Keywords): readonly number[] {
  const spec = { RECTANGULAR: [], LATITUDINAL: ["LONGITUDE", "LATITUDE"], "RA/DEC": ["RA", "DEC"] };
  const keys = keywords.choice("SPEC", spec);
  if (keys.length === 0) return keywords.numbers("VECTOR", 3);
  const [around = 0, up = 0] = keys.map((key) => keywords.number(key) * keywords.angleUnit());
  return [Math.cos(up) * Math.cos(around), Math.cos(up) * Math.sin(around), Math.sin(up)];
}

function constant(dynamic: DynamicFrame): DefiningVector {
  const { keywords, context } = dynamic;
  const frame = frameOf(dynamic);
  const vector = [...components(keywords), 0, 0, 0];
  // Here light time and stellar aberration may each stand alone, but not together.
  const rules = {
    ...Object.fromEntries(Object.entries(CORRECTION_RULES).filter(([, { stellar }]) => !stellar)),
    S: { ...GEOMETRIC, stellar: true },
    XS: { ...GEOMETRIC, stellar: true, direction: 1 },
  };
  const rule = keywords.has("ABCORR") ? keywords.choice("ABCORR", rules) : GEOMETRIC;
  // Light time does nothing to a vector in an inertial frame, so that needs no observer.
  const isSeen =
    rule.stellar || (rule.passes > 0 && context.definitions.definition(frame).frameClass !== 1);
  const observer = isSeen ? bodyOf(dynamic, "OBSERVER") : BARYCENTER;
  const toJ2000 = towardsJ2000(dynamic, frame, observer, rule);
  return {
    frame,
    at(et, withRate) {
      const inertial = toJ2000(vector, et, withRate);
      if (!rule.stellar) return inertial;
      const [route, seen] = [
        context.route(observer, BARYCENTER, J2000),
        Float64Array.from(inertial),
      ];
      aberrateFor(route, rule, Float64Array.of(et), seen);
      // SPICE corrects the vector, but not its rate.
      return [...seen.subarray(0, 3), ...inertial.slice(3)];
    },
  };
}

/** Reads a vector from the keywords under `PRI_` or `SEC_`. */
export function definingVector(dynamic: DynamicFrame): DefiningVector {
  return dynamic.keywords.choice("VECTOR_DEF", {
    OBSERVER_TARGET_POSITION: position,
    OBSERVER_TARGET_VELOCITY: velocity,
    TARGET_NEAR_POINT: nearPoint,
    CONSTANT: constant,
  })(dynamic);
}
