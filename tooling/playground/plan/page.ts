import { AeonError, DAY_MS } from "@aeon/core";
import { night } from "@aeon/sky";
import { afterPause, classed, element, fill, onDrop, part } from "../shared/dom.ts";
import { fieldText, keepFields, setField } from "./fields.ts";
import type { Remark } from "./list.ts";
import { makePlan } from "./plan.ts";
import { type Question, readQuestion } from "./question.ts";
import { refresh, showPlan } from "./results.ts";
import { siteNamed, suggestSites } from "./site.ts";
import { chooseFile, gatherTargets } from "./targets.ts";

const MINUTE_MS = 60_000;
const READING_FIELDS = ["ra-unit", "frame", "columns"];

const dateField = part<HTMLInputElement>("date");
const fileField = part<HTMLInputElement>("file");
/** Never stored: the page opens on tonight, and moves on at sunrise. */
let date = "tonight";
let question: Question | undefined;
let list: ReturnType<typeof gatherTargets> | undefined;
let running = new AbortController();

const showRemarks = (remarks: readonly Remark[]): void =>
  fill("issues", remarks, ({ severity, message }) => classed(severity, element("li", message)));

async function update(): Promise<void> {
  running.abort();
  running = new AbortController();
  const { signal } = running;
  try {
    list ??= gatherTargets();
    const { targets, remarks, fileNote } = await list;
    if (signal.aborted) return;
    part("file-note").textContent = fileNote ?? "";
    part("chosen-file").hidden = fileNote === undefined;
    const site = await siteNamed(fieldText("site"));
    if (signal.aborted) return;
    question = readQuestion(site, date);
    if (date === "tonight") dateField.value = question.night.date;
    const plan = await makePlan(targets, question, signal);
    if (signal.aborted) return;
    showRemarks([...remarks, ...plan.remarks]);
    showPlan(plan);
  } catch (error) {
    if (signal.aborted) return;
    question = undefined;
    showPlan();
    showRemarks([{ severity: "error", message: (error as Error).message }]);
    if (error instanceof AeonError) return;
    list = undefined;
    throw error;
  }
}

function reread(): Promise<void> {
  list = undefined;
  return update();
}

async function takeFile(file?: File): Promise<void> {
  // What settled one list's doubts would misread another.
  for (const id of READING_FIELDS) setField(id, "");
  await chooseFile(file);
  fileField.value = "";
  await reread();
}

function goTo(evening: string): void {
  date = evening;
  if (evening !== "tonight") dateField.value = evening;
  void update();
}

function step(nights: number): void {
  const ms = dateField.valueAsNumber + nights * DAY_MS;
  goTo(Number.isNaN(ms) ? "tonight" : new Date(ms).toISOString().slice(0, 10));
}

async function offerSites(words: string): Promise<void> {
  const names = await suggestSites(words);
  part("sites").replaceChildren(...names.map((name) => new Option("", name)));
}

function everyMinute(): void {
  setTimeout(everyMinute, MINUTE_MS - (Date.now() % MINUTE_MS));
  if (!question) return;
  if (date === "tonight" && night(question.site, date).date !== question.night.date) void update();
  else refresh();
}

const updateSoon = afterPause(update);
keepFields(["site", "clock", "twilight", "airmass", "moon"], updateSoon);
keepFields(["targets", ...READING_FIELDS], afterPause(reread));
part("site").addEventListener("focus", () => offerSites(""));
part("site").addEventListener(
  "input",
  afterPause(() => offerSites(fieldText("site"))),
);
dateField.addEventListener("input", () => {
  // A date that is half typed has no value.
  date = dateField.value || date;
  if (dateField.value) updateSoon();
});
part("earlier").addEventListener("click", () => step(-1));
part("later").addEventListener("click", () => step(1));
part("tonight").addEventListener("click", () => goTo("tonight"));
part("choose-file").addEventListener("click", () => fileField.click());
part("remove-file").addEventListener("click", () => takeFile());
fileField.addEventListener("change", () => takeFile(fileField.files?.[0]));
onDrop(takeFile);
addEventListener("resize", afterPause(refresh));
document.addEventListener("visibilitychange", refresh);
everyMinute();
void update();
