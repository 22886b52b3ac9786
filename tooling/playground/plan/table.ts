import type { TimeWindow } from "@aeon/core";
import { type SortKey, summaryTable, targetAt } from "@aeon/sky";
import { classed, element, part } from "../shared/dom.ts";
import { isUnderWay, type Plan, type Row } from "./plan.ts";

/** `now` is by the airmass of the moment, and `start` by the first window. */
export type Order = SortKey | "now" | "start";

/** What the user has chosen in the table. */
export interface View {
  order?: Order;
  reversed: boolean;
  /** The targets to draw, by {@link keyOf}. With none, the table's first are drawn. */
  ticked: Set<string>;
}

/** What matters most stands first, where a phone shows it. */
const COLUMNS: [heading: string, order?: Order][] = [
  ["Target", "name"],
  ["Now", "now"],
  ["Observable", "start"],
  ["Hours", "hours"],
  ["Airmass", "airmass"],
  ["Moon", "moon"],
  ["Rise", "rise"],
  ["Transit", "transit"],
  ["Set", "set"],
  ["RA", "ra"],
  ["Dec"],
];
const MOST_AIRMASS_SHOWN = 10;

/** The same in every plan. A list may give one name to several positions. */
export const keyOf = ({ name, target }: Row): string =>
  target.kind === "sidereal" ? `${name} ${target.raDeg} ${target.decDeg}` : name;

const share = ({ start, end }: TimeWindow, time: Date): number =>
  (100 * (+time - +start)) / (+end - +start);

/** The night as a bar, filled where a target is observable. */
function timeline({ windows }: Row, { range }: Plan): HTMLElement {
  const stretches = windows.map(({ start, end }) => {
    const stretch = element("i");
    stretch.style.left = `${share(range, start)}%`;
    stretch.style.right = `${100 - share(range, end)}%`;
    return stretch;
  });
  return classed("timeline", element("span", ...stretches));
}

function targetCell(row: Row, { ticked }: View, onTick: () => void): HTMLElement {
  const key = keyOf(row);
  const box = document.createElement("input");
  Object.assign(box, { type: "checkbox", checked: ticked.has(key) });
  box.addEventListener("change", () => {
    if (box.checked) ticked.add(key);
    else ticked.delete(key);
    onTick();
  });
  return Object.assign(element("th", element("label", box, row.name)), { scope: "row" });
}

/** Makes the headings, once, so that they keep the keyboard's focus. A second click reverses. */
export function makeHeadings(view: View, onSort: () => void): void {
  const cells = COLUMNS.map(([heading, order]) => {
    const label = heading === "Airmass" ? "Best airmass" : heading;
    const cell = classed(
      heading.toLowerCase(),
      element("th", order ? element("button", label) : label),
    );
    if (!order) return cell;
    cell.addEventListener("click", () => {
      Object.assign(view, { order, reversed: view.order === order && !view.reversed });
      for (const other of cells) other.ariaSort = null;
      // The most hours and the farthest Moon come first.
      const falls = ["hours", "moon"].includes(order) !== view.reversed;
      cell.ariaSort = falls ? "descending" : "ascending";
      onSort();
    });
    return cell;
  });
  part("headings").replaceChildren(...cells);
}

export function showRows(plan: Plan, rows: readonly Row[], view: View, onTick: () => void): void {
  const texts = summaryTable(rows, plan.timeZone).rows;
  const lines = rows.map((row, index) => {
    const cells = COLUMNS.map(([heading]) => {
      if (heading === "Target") return targetCell(row, view, onTick);
      const text = texts[index]?.[heading]?.trim() ?? "";
      const cell = classed(heading.toLowerCase(), element("td", text));
      if (heading !== "Observable") return cell;
      if (row.obstacle) cell.replaceChildren(element("small", row.obstacle.message));
      else cell.append(timeline(row, plan));
      return cell;
    });
    return classed(row.obstacle ? "hidden" : "", element("tr", ...cells));
  });
  part("rows").replaceChildren(...lines);
}

/** During the night: each row's airmass, whether it rises or sinks, and its hour angle. */
export function showPresent(plan: Plan, rows: readonly Row[], now: Date): void {
  const isLive = isUnderWay(plan, now);
  part("table").classList.toggle("live", isLive);
  if (!isLive) return;
  part("table").style.setProperty("--now", `${share(plan.range, now)}%`);
  const cells = part("rows").querySelectorAll(".now");
  for (const [index, { target, windows }] of rows.entries()) {
    const { airmass, altitudeDeg, hourAngleH } = targetAt(target, plan.site, now);
    const low = altitudeDeg > 0 ? "low" : "down";
    const height = airmass < MOST_AIRMASS_SHOWN ? airmass.toFixed(2) : low;
    const [arrow, side] = hourAngleH < 0 ? ["↑", "E"] : ["↓", "W"];
    const hourAngle = element("small", `${Math.abs(hourAngleH).toFixed(1)} h ${side}`);
    const isOpen = windows.some(({ start, end }) => start <= now && now <= end);
    cells[index]?.replaceChildren(element(isOpen ? "b" : "span", `${height} ${arrow}`), hourAngle);
  }
}
