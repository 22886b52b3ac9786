import {
  AeonError,
  type CheckResult,
  formatDuration,
  type Issue,
  type RequestSummary,
} from "@aeon/core";
import type { Document as RequestFile } from "@aeon/core/cli";
import { catalogue, lco } from "@aeon/lco";
import { toSvg } from "@aeon/sky";
import { parseDocument } from "../../packages/cli/src/io/document.ts";
import { starterRequest } from "../../packages/ocs/src/check/build/starter.ts";

const FIRST_INSTRUMENT = "1M0-SCICAM-SINISTRO";
const TYPING_PAUSE_MS = 150;
const MAX_CHARACTERS = 2 ** 21;
const ITEMS_SHOWN = 100;

const { requests } = lco();
const part = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const editor = part("request") as HTMLTextAreaElement;
const picker = part("instrument") as HTMLSelectElement;
const strict = part("strict") as HTMLInputElement;
const allowUnknown = part("allow-unknown") as HTMLInputElement;

/** Strings become text nodes, so nothing that a user writes is ever read as markup. */
function element(tag: string, ...content: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

function selectLine(line: number): void {
  const lines = editor.value.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  editor.focus();
  editor.setSelectionRange(end - (lines[line - 1]?.trimStart().length ?? 0), end);
  editor.scrollTop = (editor.scrollHeight * line) / lines.length - editor.clientHeight / 2;
}

function issueItem(
  { severity, path, message, suggestion = "" }: Issue,
  file: RequestFile,
): HTMLElement {
  const { line } = file.locate(path);
  const link = element("button", `${severity === "error" ? "Error" : "Warning"}, line ${line}`);
  link.addEventListener("click", () => selectLine(line));
  return Object.assign(element("li", link, message, element("small", suggestion)), {
    className: severity,
  });
}

function requestItem(
  { durationS, estimate, windows = [] }: RequestSummary,
  index: number,
): HTMLElement {
  const duration = durationS === null ? "an unknown time" : formatDuration(durationS);
  const sites = [...new Set(windows.map(({ site }) => site))].sort().join(", ");
  const where = sites && `, and can run at ${sites}`;
  return element(
    "li",
    `Request ${index + 1} takes ${estimate ? "an estimated " : ""}${duration}${where}.`,
  );
}

function fill<Item>(
  id: string,
  items: readonly Item[],
  toItem: (item: Item, index: number) => HTMLElement,
): void {
  const more =
    items.length > ITEMS_SHOWN ? [element("li", `… and ${items.length - ITEMS_SHOWN} more`)] : [];
  part(id).replaceChildren(...items.slice(0, ITEMS_SHOWN).map(toItem), ...more);
}

function showOutcome(text: string, valid = false): void {
  Object.assign(part("outcome"), { textContent: text, className: valid ? "valid" : "" });
}

function showVerdict(
  { valid, issues, unchecked, requests: summaries }: CheckResult,
  file: RequestFile,
): void {
  showOutcome(valid ? "Valid" : "Not valid", valid);
  fill("issues", issues, (issue) => issueItem(issue, file));
  fill("requests", summaries, requestItem);
  fill("unchecked", unchecked, ({ message }) => element("li", message));
  const figure = requests.figure(file.value);
  // toSvg escapes every text of a figure.
  part("plot").innerHTML = figure ? toSvg(figure) : "";
}

async function update(): Promise<void> {
  try {
    if (editor.value.length > MAX_CHARACTERS)
      throw new AeonError("This page takes up to 2 MiB; aeon check takes more.");
    const file = await parseDocument("The request", editor.value);
    const options = { strict: strict.checked, allowUnknown: allowUnknown.checked };
    showVerdict(requests.check(file.value, options), file);
  } catch (error) {
    for (const id of ["issues", "requests", "unchecked", "plot"]) part(id).replaceChildren();
    showOutcome(
      error instanceof Error ? error.message.replace(/^The request:(\d+):\d+/, "Line $1") : "",
    );
    if (!(error instanceof AeonError)) throw error;
  }
}

function start(): Promise<void> {
  editor.value = JSON.stringify(starterRequest(catalogue, picker.value, new Date()), null, 2);
  return update();
}

let edited = false;
let pause: ReturnType<typeof setTimeout> | undefined;
editor.addEventListener("input", () => {
  edited = true;
  clearTimeout(pause);
  pause = setTimeout(update, TYPING_PAUSE_MS);
});
picker.addEventListener("change", () => {
  if (edited && !confirm("Replace what you have written?")) return;
  edited = false;
  void start();
});
for (const box of [strict, allowUnknown]) box.addEventListener("change", update);
picker.append(...Object.keys(catalogue.instruments).map((code) => new Option(code)));
picker.value = FIRST_INSTRUMENT;
void start();
