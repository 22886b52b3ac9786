import { InputError, type SiderealTarget } from "@aeon/core";
import type { Table } from "../table.ts";
import type { TargetListLayout, TargetListOptions } from "../types.ts";
import { judgeBareRa } from "./bare-ra.ts";
import { DECIMAL } from "./cells.ts";
import { judgeByNames } from "./frame-hints.ts";
import { type Frame, isJ2000 } from "./frames.ts";
import { type Labelled, nameOf } from "./labels.ts";
import type { Position } from "./locate.ts";
import { lostHoursCheck } from "./lost-hours.ts";
import { addMotion, findMotion, type MotionColumn } from "./motion.ts";
import { PositionReader } from "./position.ts";
import { chosenFrame, FrameReader } from "./row-frame.ts";
import type { Sample } from "./sample.ts";
import { toIcrs } from "./to-icrs.ts";
import { finestFirst } from "./twins.ts";
import { signByValues } from "./unlabelled.ts";

type Described = TargetListLayout["columns"];

export const described = (role: string, column: Labelled, unit?: string): Described[number] => ({
  role,
  label: nameOf(column),
  unit,
});

/** Reads stars from the rows of one table. */
export class StarReader {
  readonly angles: PositionReader;
  /** Why the values of the first rows forbid reading the list without the user's word. */
  readonly doubt: string | undefined;
  readonly #position: Position;
  readonly #frames: FrameReader;
  readonly #motion: MotionColumn[];
  readonly #isUnitSettled: boolean;
  readonly #checkHours: ((cells: readonly string[]) => void) | undefined;
  /** Of the latest row. */
  frame: Frame = {};

  /** @throws InputError if the columns leave a doubt. */
  constructor(
    table: Table,
    all: Labelled[],
    position: Position,
    sample: Sample,
    options: TargetListOptions,
  ) {
    if (position.doubt) throw new InputError(position.doubt);
    const [dec] = position.latitude;
    dec.sign ??= signByValues(all, position, sample, options.onWarning);
    position.longitude = finestFirst(position, sample);
    const { raUnit } = options;
    const isOpen = !raUnit && chosenFrame(options.frame).system !== "galactic";
    const { unit, doubt } = isOpen ? judgeBareRa(table, all, position, sample) : {};
    if (unit === "hours" || unit === "rad") {
      position.longitude[0].unit = unit;
      if (unit === "rad") dec.unit = unit;
      options.onWarning?.(
        `${nameOf(position.longitude[0].column)} has no unit, and was read as ${unit === "rad" ? "radians" : unit}, which the rest of the list bears out. If that is wrong, give --ra-unit deg.`,
      );
    }
    this.#isUnitSettled = unit !== undefined;
    this.#checkHours = raUnit === "hours" ? undefined : lostHoursCheck(position, sample);
    this.#position = position;
    this.angles = new PositionReader(position, raUnit);
    this.#frames = new FrameReader(table, all, position, sample, options);
    const byNames = this.#frames.isUndeclaredIn(sample) ? judgeByNames(position, sample) : {};
    if (byNames.warning) options.onWarning?.(byNames.warning);
    this.doubt = byNames.doubt ?? doubt;
    this.#motion = findMotion(all, options);
  }

  /** The largest right ascension that nothing but convention has made degrees, or -1. */
  get largestUnsettledDeg(): number {
    return this.#isUnitSettled ? -1 : this.angles.largestUnmarkedDeg;
  }

  read(cells: readonly string[], name: string): SiderealTarget {
    const givesMotion = ({ column, role }: MotionColumn): boolean =>
      role !== "parallax" && /[1-9]/.test(cells[column.index] ?? "");
    const moves = this.#motion.some(givesMotion);
    const frame = this.#frames.read(cells, moves);
    this.#checkHours?.(cells);
    const [raDeg, decDeg] = this.angles.read(cells, frame.system === "galactic");
    const star: SiderealTarget = { kind: "sidereal", name, raDeg, decDeg };
    if (this.#motion.length > 0) {
      const hasDecimalCommas = cells[this.#position.longitude[0].column.index]?.includes(",");
      addMotion(star, cells, this.#motion, hasDecimalCommas ?? false);
    }
    // The epoch counts only for a star that moves.
    if (moves && frame.epoch !== undefined) star.epochYear = frame.epoch;
    this.frame = frame;
    return isJ2000(frame) ? star : toIcrs(star, frame);
  }

  /** The columns that count, with the units in which a row was read. */
  describe(cells: readonly string[]): Described {
    const { longitude, latitude } = this.#position;
    const forms = [...longitude, ...latitude.filter(({ role }) => role !== "coordinates")];
    const angles = forms.map((form) => {
      const { role, column, sign } = form;
      const parts = form.parts.filter(({ index }) => cells[index]);
      const isDecimal =
        parts.length === 0 && DECIMAL.test(cells[column.index]?.replace(",", ".") ?? "");
      const unit = this.angles.unitOf(form).replace("any", "deg");
      const label = [...(sign?.key ? [sign] : []), column, ...parts].map(nameOf).join(" + ");
      const otherwise = role === "coordinates" ? undefined : "sexagesimal";
      return { role, label, unit: isDecimal ? unit : otherwise };
    });
    return [
      ...angles,
      ...Object.entries(this.#frames.columns).flatMap(([role, column]) =>
        column ? [described(role, column)] : [],
      ),
      ...this.#motion.map(({ role, column, words }) => described(role, column, words)),
    ];
  }
}
