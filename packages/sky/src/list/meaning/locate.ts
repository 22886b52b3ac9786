import {
  type Axis,
  type AxisRole,
  asAxis,
  axisOf,
  LOOSE,
  ownerOf,
  PLAIN,
  SURE,
  TWO_MEANINGS,
} from "./axes.ts";
import { BY_HAND, type Choices, listLabels, lookUp } from "./choices.ts";
import { type Frame, frameOfColumn, isJ2000 } from "./frames.ts";
import { type Labelled, nameOf } from "./labels.ts";
import { type Coordinate, withParts } from "./parts.ts";

/** Where a table has its positions. Catalogues often give each coordinate in two forms. */
export interface Position {
  longitude: [Coordinate, ...Coordinate[]];
  /** The same column as the longitude, where one holds both. */
  latitude: [Coordinate, ...Coordinate[]];
  /** Columns that resemble a longitude too, and were passed over. */
  others: Labelled[];
  /** What these columns say of their frame. */
  frame: Frame;
  /** Whether the labels only resemble those of coordinates. */
  isLoose: boolean;
  /** Why the table cannot be read without the user's word. */
  doubt: string | undefined;
}

const MOST_TWINS = 6;
/** Quantities that are the same at any equinox. */
const FRAMELESS = /parallax|plx|mag|flux|velocity/;
/** In order of preference. */
const PAIRS: [AxisRole, AxisRole][] = [
  ["ra", "dec"],
  ["coordinates", "coordinates"],
  ["l", "b"],
];

/** The likeliest of the columns in a role: by rank, and then those that need no conversion. */
function best(axes: Axis[]): Axis[] {
  if (axes.length < 2) return axes;
  const score = ({ rank, column }: Axis): number => {
    const frame = frameOfColumn(column);
    // FK5 without an equinox may take one from the row.
    return 3 * rank + (isJ2000(frame) ? 2 - Number(frame.system === "FK5" && !frame.equinox) : 0);
  };
  const top = Math.max(...axes.map(score));
  const found = axes.filter((axis) => score(axis) === top).slice(0, MOST_TWINS);
  const [first] = found;
  if (!first || isJ2000(frameOfColumn(first.column))) return found;
  const frame = ({ column }: Axis): string => JSON.stringify(frameOfColumn(column));
  return found.filter((axis) => frame(axis) === frame(first));
}

/** Of columns chosen as `2+3+4`, a fourth means that the first holds the sign. */
function chosen(role: AxisRole, [column, ...parts]: Labelled[], all: readonly Labelled[]) {
  if (!column) return [];
  const axis = asAxis(column, role, SURE);
  return parts.length > 0 ? [{ ...axis, parts, sign: undefined }] : withParts([axis], all);
}

function doubtAbout(both: Coordinate[], all: readonly Labelled[]): string | undefined {
  const isMinutes = ({ key, unit = "" }: Labelled): boolean =>
    key === "" && /^(?:mm?|min|')$/.test(unit);
  const stray = all.find(
    (column) => isMinutes(column) && !both.some(({ parts }) => parts.includes(column)),
  );
  if (stray && both.every(({ rank }) => rank < SURE)) {
    return `The minutes in ${nameOf(stray)} follow no coordinate. Join the parts, as in --columns ra=2+3+4,dec=5+6+7.`;
  }
  const strange = both.find(({ unit }) => !unit);
  if (strange) {
    const { column, role } = strange;
    return `The unit "${column.unit}" of ${nameOf(column)} is not known as one of an angle. Name it, as in --columns ${role}=${column.index + 1}:deg.`;
  }
  const loose = both.filter(({ rank }) => rank === LOOSE);
  const isPair = loose.length < 2 || new Set(loose.map(ownerOf)).size === 1;
  if (isPair || loose.every(({ column }) => TWO_MEANINGS.test(column.key))) return;
  const labels = listLabels([...new Set(loose.map(({ column }) => column))]);
  return `The columns ${labels} may each hold a coordinate. ${BY_HAND}`;
}

/** A join of two tables puts one suffix on every label, and `ra_1900` is then of no equinox. */
function hasJoinSuffix({ label, frame }: Labelled, all: readonly Labelled[]): boolean {
  const [suffix] = /_\d{4}$/.exec(label) ?? [];
  if (!suffix || frame) return false;
  // In `ra_800` beside it, the number cannot be a year.
  const isSibling = (other: string): boolean => other.replace(/_\d{3}$/, suffix) === label;
  return all.some(
    (other) =>
      (other.label !== label && isSibling(other.label)) ||
      (other.label.endsWith(suffix) && FRAMELESS.test(other.key)),
  );
}

/** Finds the coordinates among a table's columns, if it has any. */
export function locate(columns: readonly Labelled[], choices: Choices = {}): Position | undefined {
  const axes = columns.flatMap((column) => axisOf(column) ?? []);
  const coordinatesFor = (role: AxisRole): Coordinate[] => {
    const choice = choices[role];
    if (choice !== undefined) return chosen(role, lookUp(columns, choice) ?? [], columns);
    return withParts(best(axes.filter((axis) => axis.role === role)), columns);
  };
  const asked = PAIRS.filter((pair) => pair.some((role) => choices[role]));
  const positions = (asked.length > 0 ? asked : PAIRS).flatMap((pair): Position[] => {
    const [[lon, ...lonTwins] = [], [lat, ...latTwins] = []] = pair.map(coordinatesFor);
    if (!lon || !lat) return [];
    // A bare `M` or an unlabelled column is the minutes of a declination only if the RA has some.
    if (lon.rank < SURE && [lon, ...lonTwins].every(({ parts }) => parts.length === 0)) {
      lat.parts = lat.parts.filter(({ key }) => key.startsWith("de"));
    }
    const frame = hasJoinSuffix(lon.column, columns)
      ? {}
      : { ...frameOfColumn(lat.column), ...frameOfColumn(lon.column) };
    return [
      {
        longitude: [lon, ...lonTwins],
        latitude: [lat, ...latTwins],
        others: axes
          .filter(({ role }) => role === lon.role)
          .map(({ column }) => column)
          .filter((column) => ![lon, ...lonTwins].some((form) => form.column === column)),
        frame: lon.role === "l" ? { system: "galactic" } : frame,
        isLoose: Math.min(lon.rank, lat.rank) < PLAIN,
        doubt: doubtAbout([lon, ...lonTwins, lat, ...latTwins], columns),
      },
    ];
  });
  return positions.find(({ isLoose }) => !isLoose) ?? positions[0];
}
