import { InputError, quote } from "@aeon/core";
import type { Table } from "../table.ts";
import type { TargetListOptions } from "../types.ts";
import { isBlank, plain } from "./cells.ts";
import { columnsFor } from "./choices.ts";
import { doubtIn, statedIn } from "./frame-notes.ts";
import { declaredFrame, describeFrame, type Frame, frameIn, isSurveyEpoch } from "./frames.ts";
import { type Labelled, nameOf } from "./labels.ts";
import type { Position } from "./locate.ts";
import type { Sample } from "./sample.ts";
import { equinoxByValues } from "./unlabelled.ts";

const SYSTEM =
  /^(?:(?:coord(?:inate)?s?|coo|ref(?:erence)?|radec?)?(?:frame|sys|system)|coordtype)$/;
const EQUINOX = /^(?:coord|radec)?(?:equinox|equin|equ|eqx)$/;
const EPOCH = /^(?:epoch|epoc)(?:year|yr|orequinox)?$/;
const POSITION_EPOCH = /^(?:ref|pos|position|coord|pm)epoch(?:year|yr)?$|^epochyear$/;
const PERIOD = /^(?:orbital)?(?:period|per|porb|plorbper)(?:d|days?)?$|^p(?:d|days?)$/;
const YEAR = /^[JB]?(?:1[89]|2[01])\d\d(?:\.\d*)?$/i;
const ROLES = ["frame", "equinox", "epoch"] as const;
const FIRST_JD = 2_400_000;

const says = ({ system, equinox }: Frame): boolean => system !== undefined || equinox !== undefined;

/** @throws InputError */
export function chosenFrame(words: string | undefined): Frame {
  const frame = frameIn(words ?? "");
  if (words === undefined || (says(frame) && frame.system !== "other")) return frame;
  throw new InputError(`The frame ${quote(words)} is none of ICRS, B1950, J1975 or galactic.`);
}

/** Tells the frame of each row, from all that its table and its own cells say. */
export class FrameReader {
  readonly columns: Record<"frame" | "equinox" | "epoch", Labelled | undefined>;
  readonly #ofColumns: Frame;
  readonly #ofTable: Frame;
  readonly #ofEveryRow: Frame | undefined;
  /** A title or comment that speaks of 1950, without saying that it is the frame. */
  readonly #doubt: string | undefined;
  readonly #isPositionEpoch: boolean;
  readonly #hasPeriod: boolean;
  readonly #warn: (message: string) => void;

  constructor(
    table: Table,
    all: readonly Labelled[],
    position: Position,
    sample: Sample,
    options: TargetListOptions,
  ) {
    const { columns: choices = {} } = options;
    const [epoch] = columnsFor("epoch", all, choices, ({ key }) => POSITION_EPOCH.test(key));
    this.columns = {
      frame: columnsFor("frame", all, choices, ({ key }) => SYSTEM.test(key))[0],
      equinox: columnsFor("equinox", all, choices, ({ key }) => EQUINOX.test(key))[0],
      epoch: epoch ?? columnsFor("epoch", all, choices, ({ key }) => EPOCH.test(key))[0],
    };
    const isUnsaid = ROLES.every((role) => !this.columns[role] && choices[role] === undefined);
    if (isUnsaid && !says(position.frame))
      this.columns.equinox = equinoxByValues(all, position, sample);
    this.#isPositionEpoch = epoch !== undefined;
    this.#hasPeriod = all.some(({ key }) => PERIOD.test(key));
    this.#ofColumns = position.frame;
    this.#warn = (message) => options.onWarning?.(message);

    const { notes = [] } = table;
    const [stated = ""] = notes.flatMap((note) => statedIn(note) ?? []);
    const frames = [declaredFrame(table.frame), chosenFrame(options.frame), frameIn(stated)];
    this.#ofTable = { ...frames.find(says), ...(frames[0]?.epoch && { epoch: frames[0].epoch }) };
    this.#doubt = doubtIn(notes);
    // Where the rows have no say, one frame or one doubt holds for them all.
    if (!Object.values(this.columns).some(Boolean)) this.#ofEveryRow = this.read([], false);
  }

  /** Whether neither the list nor the user gives a frame to any of some rows. */
  isUndeclaredIn(sample: Sample): boolean {
    const isSilent = (cells: readonly string[]) => ROLES.every((role) => !this.#cell(cells, role));
    return !says(this.#ofColumns) && !says(this.#ofTable) && sample.every(isSilent);
  }

  /** @throws InputError */
  read(cells: readonly string[], moves: boolean): Frame {
    if (this.#ofEveryRow) return this.#ofEveryRow;
    const own = this.#ownFrame(cells);
    const stated = says(own) ? own : says(this.#ofColumns) ? this.#ofColumns : this.#ofTable;
    const epoch = this.#ofColumns.epoch ?? this.#ofTable.epoch;
    const frame = {
      ...stated,
      ...(epoch && { epoch }),
      ...this.#byEpoch(cells, stated, own, moves),
    };
    if (frame.system === "other") {
      throw new InputError(
        `The frame ${quote(frame.words)} cannot be converted. Give ICRS, FK5, FK4 or galactic coordinates, or choose others with --columns.`,
      );
    }
    if (says(frame) || this.#doubt === undefined) return frame;
    const likely = /JNow/i.test(this.#doubt) ? "J2026.5" : "B1950";
    throw new InputError(
      `The list says ${quote(this.#doubt.trim())}. Give its frame with --frame ${likely} or --frame ICRS, or write "# equinox = ${likely}" above the rows that have it.`,
    );
  }

  #cell(cells: readonly string[], role: keyof FrameReader["columns"]): string {
    const column = this.columns[role];
    const cell = column ? plain(cells[column.index] ?? "") : "";
    return column && !isBlank(cell) ? cell : "";
  }

  #ownFrame(cells: readonly string[]): Frame {
    const [system, equinox] = [this.#cell(cells, "frame"), this.#cell(cells, "equinox")];
    if (!system && !equinox) return {};
    if (equinox && !says(frameIn(equinox))) {
      throw new InputError(`The equinox ${quote(equinox)} is not one such as J2000 or B1950.`);
    }
    // `System` and `Frame` also head the names of planetary systems and the numbers of exposures.
    const isFrame = /^(?:[a-z_ -]+|radec .*|.*fk[45].*|[JB]\d{4}(?:\.\d*)?)$/i.test(system);
    const own = { ...frameIn(equinox), ...(isFrame && frameIn(system)) };
    const ofColumns = this.#ofColumns;
    if (!says(own) || !says(ofColumns)) return own;
    // Galactic columns have no use for the equinox of the row's other coordinates.
    if (ofColumns.system === "galactic") return ofColumns;
    const equinoxYear = own.equinox ?? ofColumns.equinox;
    const isOpen = ({ system }: Frame): boolean => system === "FK4" || system === "FK5";
    const [inRow, inLabel] = [own, ofColumns].map((frame) =>
      describeFrame({ ...(isOpen(frame) && equinoxYear && { equinox: equinoxYear }), ...frame }),
    );
    if (inRow === inLabel) return { ...ofColumns, ...own };
    throw new InputError(
      `The row says ${inRow}, but the coordinates are labelled ${inLabel}. To go by the label, give --columns equinox=,frame=.`,
    );
  }

  /** "Epoch" heads the date of a position, the time of a transit, and in older lists the equinox. */
  #byEpoch(cells: readonly string[], stated: Frame, own: Frame, moves: boolean): Frame {
    const [column, cell] = [this.columns.epoch, this.#cell(cells, "epoch")];
    if (!column || !cell) return {};
    const year = YEAR.test(cell) ? Number(cell.replace(/^[JB]/i, "")) : undefined;
    const isPlain = !this.#isPositionEpoch;
    const isRound = year !== undefined && Number.isInteger(2 * year);
    if (isPlain && this.#hasPeriod && !isRound) return {};
    if (year === undefined) {
      if (isPlain && !says(stated) && /^[a-z]+[45]?$/i.test(cell)) return frameIn(cell);
      if (!moves || /^(?:ICRS|FK5)$/i.test(cell)) return {};
      if (!isPlain || !(Number(cell) > FIRST_JD)) {
        throw new InputError(
          `In ${nameOf(column)}, ${quote(cell)} is not a year such as 2016.0. To pass the column over, give --columns epoch=.`,
        );
      }
      this.#warn(
        `${nameOf(column)} holds Julian dates, and is not taken for the epoch of the positions.`,
      );
      return {};
    }
    const hasEquinox = says(own) || stated.equinox !== undefined || stated.system === "ICRS";
    if (!isPlain || hasEquinox || stated.system === "galactic") return { epoch: year };
    if (year === 2000) return { equinox: stated.system === "FK4" ? 1950 : year, epoch: year };
    if (/^B/i.test(cell) || year === 1950 || (year < 2000 && year % 5 === 0 && !moves)) {
      return { ...frameIn(cell), ...stated };
    }
    const isDate = isSurveyEpoch(year) || !isRound || (moves && year > 2000);
    if (isDate && !column.key.endsWith("equinox")) return { epoch: year };
    const number = column.index + 1;
    throw new InputError(
      `${quote(cell)} may be the equinox, or only the date of the position. Say which with --columns equinox=${number} or --columns epoch=${number}.`,
    );
  }
}
