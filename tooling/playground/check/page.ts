import { AeonError, decodeText, InputError } from "@aeon/core";
import { parseDocument } from "../../../packages/cli/src/io/document.ts";
import { afterPause, onDrop, part } from "../shared/dom.ts";
import { judge } from "./judge.ts";
import { OBSERVATORIES, ownerOfXml } from "./observatories.ts";
import type { Observatory } from "./observatory.ts";
import { showFailure, showVerdict } from "./verdict.ts";

const MAX_CHARACTERS = 2 ** 21;
const TOO_LONG = "This page takes up to 2 MiB; aeon check takes more.";
const NAME = "The request";

const editor = part<HTMLTextAreaElement>("request");
const observatories = part<HTMLSelectElement>("observatory");
const instruments = part<HTMLSelectElement>("instrument");
const strict = part<HTMLInputElement>("strict");
const allowUnknown = part<HTMLInputElement>("allow-unknown");
let isEdited = false;
let offered: Observatory | undefined;

/** Loads the chosen observatory and offers its instruments. Gives none if another is chosen meanwhile. */
async function chosen(): Promise<Observatory | undefined> {
  const id = observatories.value;
  const observatory = await OBSERVATORIES[id]?.load();
  if (!observatory || id !== observatories.value) return undefined;
  if (observatory !== offered) {
    instruments.replaceChildren(...observatory.instruments.map((code) => new Option(code)));
    instruments.value = observatory.usual ?? instruments.value;
    offered = observatory;
  }
  return observatory;
}

async function check(): Promise<void> {
  const text = editor.value;
  if (text.length > MAX_CHARACTERS) throw new InputError(TOO_LONG);
  observatories.value = ownerOfXml(text) ?? observatories.value;
  const [observatory, { draw }] = await Promise.all([chosen(), import("../shared/picture.ts")]);
  if (!observatory) return;
  const own = observatory.read?.(NAME, text);
  const file = own ? { ...own, facility: undefined } : await parseDocument(NAME, text);
  if (text !== editor.value) return;
  const { facility = observatories.value } = file;
  if (facility !== observatories.value) {
    if (!Object.hasOwn(OBSERVATORIES, facility)) {
      throw new InputError(`The request is for "${facility}", which this page does not know.`);
    }
    observatories.value = facility;
    return check();
  }
  const options = { strict: strict.checked, allowUnknown: allowUnknown.checked };
  showVerdict(judge(observatory, file.value, options), file);
  draw("plot", observatory.requests.figure?.(file.value, options));
}

function replace(text: string, isUsers: boolean): Promise<void> {
  editor.value = text;
  editor.setSelectionRange(0, 0);
  editor.scrollTo(0, 0);
  isEdited = isUsers;
  return check();
}

async function start(): Promise<void> {
  const observatory = await chosen();
  if (!observatory) return;
  await replace(JSON.stringify(observatory.starter(instruments.value, new Date()), null, 2), false);
}

async function open(file: File): Promise<void> {
  if (file.size > MAX_CHARACTERS) throw new InputError(TOO_LONG);
  await replace(decodeText(new Uint8Array(await file.arrayBuffer())).text, true);
}

function shown(work: Promise<void>): void {
  work.catch((error: Error) => {
    showFailure(error);
    if (!(error instanceof AeonError)) throw error;
  });
}

const mayReplace = (): boolean => !isEdited || confirm("Replace what you have written?");
const checkSoon = afterPause(() => shown(check()));

editor.addEventListener("input", () => {
  isEdited = true;
  checkSoon();
});
// What was pasted before its observatory was chosen stays, unless it is given up.
observatories.addEventListener("change", () => shown(mayReplace() ? start() : check()));
instruments.addEventListener("change", () => mayReplace() && shown(start()));
for (const box of [strict, allowUnknown]) box.addEventListener("change", checkSoon);
// A request may hold a password, so it is never stored.
addEventListener("beforeunload", (event) => isEdited && event.preventDefault());
onDrop((file) => mayReplace() && shown(open(file)));
observatories.append(
  ...Object.entries(OBSERVATORIES).map(([id, { name }]) => new Option(name, id)),
);
shown(start());
