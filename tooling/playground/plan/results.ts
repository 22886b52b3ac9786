import { sortSummaries, targetAt } from "@aeon/sky";
import { part } from "../shared/dom.ts";
import { showAlmanac, showClocks } from "./almanac.ts";
import { showPictures } from "./pictures.ts";
import type { Plan, Row } from "./plan.ts";
import { keyOf, makeHeadings, showPresent, showRows, type View } from "./table.ts";

const ROWS_IN_A_PAGE = 100;

const view: View = { reversed: false, ticked: new Set() };
const onlyObservable = part<HTMLInputElement>("only-observable");
let plan: Plan | undefined;
let rows: Row[] = [];
let mostShown = ROWS_IN_A_PAGE;

function sorted({ rows: all, site }: Plan): Row[] {
  const { order } = view;
  if (order === undefined) return all;
  if (order !== "now" && order !== "start") return sortSummaries(all, order);
  const now = new Date();
  const rank = ({ target, windows }: Row): number =>
    order === "now"
      ? -targetAt(target, site, now).altitudeDeg
      : Number(windows[0]?.start ?? Number.MAX_VALUE);
  const ranked = all.map((row) => ({ row, rank: rank(row) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ row }) => row);
}

/** Brings all that depends on the clock up to date. */
export function refresh(): void {
  if (!plan) return;
  const now = new Date();
  const ticked = rows.filter((row) => view.ticked.has(keyOf(row)));
  showClocks(plan, now);
  showPresent(plan, rows.slice(0, mostShown), now);
  showPictures(plan, ticked.length > 0 ? ticked : rows, now);
}

function arrange(): void {
  if (!plan) return;
  const ordered = view.reversed ? sorted(plan).toReversed() : sorted(plan);
  const observable = ordered.filter(({ obstacle }) => !obstacle);
  rows = onlyObservable.checked ? observable : ordered;
  part("count").textContent =
    ordered.length > 0
      ? `${observable.length} of ${ordered.length} observable`
      : "Type a position, or drop a list";
  part("more").hidden = rows.length <= mostShown;
  part("more").textContent = `Show more (${rows.length - mostShown} left)`;
  showRows(plan, rows.slice(0, mostShown), view, refresh);
  refresh();
}

/** Shows a plan. With none it hides the last, which no longer answers the question. */
export function showPlan(next?: Plan): void {
  plan = next;
  part("results").hidden = !plan;
  if (plan) showAlmanac(plan);
  arrange();
}

makeHeadings(view, arrange);
onlyObservable.addEventListener("change", arrange);
part("more").addEventListener("click", () => {
  mostShown *= 4;
  arrange();
});
