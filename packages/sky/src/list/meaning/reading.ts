import { InputError, type Target } from "@aeon/core";
import type { Table } from "../table.ts";
import type { TargetListLayout, TargetListOptions } from "../types.ts";
import { isBlank } from "./cells.ts";
import { describeFrame } from "./frames.ts";
import { labelled } from "./labels.ts";
import { locate } from "./locate.ts";
import { type Brightness, magnitudeColumns, magnitudeReader } from "./magnitudes.ts";
import { findNames, isNameLabel, type NameColumn, nameToResolve, readName } from "./names.ts";
import { findOrbit, type OrbitColumns, readOrbit } from "./orbit.ts";
import type { Sample } from "./sample.ts";
import { described, StarReader } from "./stars.ts";

/** How the rows of one table become targets. */
export class Reading {
  readonly stars: StarReader | undefined;
  /** Nothing, unless magnitudes are asked for. */
  readonly brightness: (cells: readonly string[]) => Brightness | undefined;
  readonly #orbit: OrbitColumns | undefined;
  readonly #names: NameColumn[];
  readonly #magnitudes: TargetListLayout["columns"];
  readonly #isNameChosen: boolean;

  /** @throws InputError if the columns leave a doubt. */
  constructor(table: Table, sample: Sample, options: TargetListOptions) {
    const { columns: choices = {} } = options;
    const all = labelled(table.isUnknown ? [] : table.columns);
    const position = locate(all, choices);
    this.stars = position && new StarReader(table, all, position, sample, options);
    this.#orbit = findOrbit(all);
    const axes = position ? [...position.longitude, ...position.latitude] : [];
    const used = [
      ...axes.flatMap(({ column, parts }) => [column, ...parts]),
      ...(this.#orbit?.values() ?? []),
    ];
    const hasTargets = position ?? this.#orbit ?? (options.takesNames && !table.isUnknown);
    this.#names = findNames(
      all,
      hasTargets ? choices : {},
      new Set(used.map(({ index }) => index)),
      sample,
    );
    const rest = all.filter(({ index }) => !used.some((column) => column.index === index));
    this.brightness = options.takesMagnitudes ? magnitudeReader(rest) : () => undefined;
    this.#magnitudes = magnitudeColumns(options.takesMagnitudes ? rest : []).map((column) =>
      described("magnitude", column, `${column.band} mag`.trim()),
    );
    this.#isNameChosen = choices.name !== undefined;
  }

  /** Whether the table says where its targets are. */
  get hasPlaces(): boolean {
    return Boolean(this.stars ?? this.#orbit);
  }

  /** Whether a column is known to hold names, and is not just the first. */
  get hasNames(): boolean {
    return this.#names.some((column) => this.#isNameChosen || isNameLabel(column));
  }

  /**
   * The name of a row that says nothing of where its target is. Empty for any other row.
   * @throws InputError
   */
  loneName(cells: readonly string[]): string {
    const elements = [...(this.#orbit?.values() ?? [])];
    if (this.stars?.angles.isGiven(cells) || elements.some(({ index }) => cells[index])) return "";
    return nameToResolve(this.name(cells), cells, this.#names);
  }

  /** Empty if the row has none. */
  name(cells: readonly string[]): string {
    return readName(cells, this.#names, this.#isNameChosen);
  }

  /** @throws InputError */
  target(cells: readonly string[], name: string): Target {
    const [stars, orbit] = [this.stars, this.#orbit];
    if (orbit && !stars?.angles.isGiven(cells) && (!stars || orbit.size >= 7))
      return readOrbit(cells, orbit, name);
    if (stars) return Object.assign(stars.read(cells, name), this.brightness(cells));
    throw new InputError(`${name} has no coordinates.`);
  }

  describe(cells: readonly string[], target: Target): Omit<TargetListLayout, "format"> {
    const named = this.#names.filter(({ index }) => !isBlank(cells[index] ?? ""));
    const names = named
      .slice(0, this.#isNameChosen ? undefined : 1)
      .map((name) => described("name", name));
    if (this.stars && target.kind === "sidereal") {
      return {
        frame: describeFrame(this.stars.frame),
        columns: [...names, ...this.stars.describe(cells), ...this.#magnitudes],
      };
    }
    const elements = Array.from(this.#orbit ?? [], ([role, column]) => described(role, column));
    return { frame: undefined, columns: [...names, ...elements] };
  }
}
