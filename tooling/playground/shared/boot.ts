// Runs before the first paint, so that a page in a dark dome never flashes white.
import { define, load } from "./modules.ts";
import { recall, remember } from "./storage.ts";

Object.assign(globalThis, { aeonModules: { define, load } });

const { dataset } = document.documentElement;
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
let theme = recall("theme") ?? "auto";

function paint(): void {
  const automatic = prefersDark.matches ? "dark" : "light";
  dataset.theme = theme === "auto" ? automatic : theme;
}

paint();
prefersDark.addEventListener("change", paint);
document.addEventListener("DOMContentLoaded", () => {
  const picker = document.getElementById("theme") as HTMLSelectElement;
  picker.value = theme;
  picker.addEventListener("change", () => {
    theme = picker.value;
    remember("theme", theme);
    paint();
  });
  load(`./${dataset.page}.js`).catch((error: Error) => {
    document.querySelector("main")?.replaceChildren(error.message);
    throw error;
  });
});
