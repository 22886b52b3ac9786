const TYPING_PAUSE_MS = 150;
const ITEMS_SHOWN = 100;

export const part = <Part extends HTMLElement = HTMLElement>(id: string): Part =>
  document.getElementById(id) as Part;

/** Strings become text nodes, so nothing that a user writes is ever read as markup. */
export function element(tag: string, ...content: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

export const classed = (className: string, made: HTMLElement): HTMLElement =>
  Object.assign(made, { className });

/** Fills a list with its first items, and says how many more there are. */
export function fill<Item>(
  id: string,
  items: readonly Item[],
  toItem: (item: Item, index: number) => HTMLElement,
): void {
  const more =
    items.length > ITEMS_SHOWN ? [element("li", `… and ${items.length - ITEMS_SHOWN} more`)] : [];
  part(id).replaceChildren(...items.slice(0, ITEMS_SHOWN).map(toItem), ...more);
}

/** Makes a listener that acts once its events have paused. */
export function afterPause(act: () => unknown): () => void {
  let pause: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(pause);
    pause = setTimeout(act, TYPING_PAUSE_MS);
  };
}

/** Hears of a file that is dropped anywhere on the page. */
export function onDrop(take: (file: File) => unknown): void {
  const { classList } = document.body;
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dropping");
  });
  document.addEventListener("dragleave", () => classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    take(file);
  });
}
