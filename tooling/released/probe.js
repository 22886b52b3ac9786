// Evaluated inside a package, so that Node resolves its entries as it does for users.
// Prints what they hold.
import { createRequire } from "node:module";

const require = createRequire(`${process.cwd()}/`);
const loaders = { import: (/** @type {string} */ name) => import(name), require };

const exports = [];
const plugins = [];
for (const entry of process.argv.slice(1)) {
  for (const [way, load] of Object.entries(loaders)) {
    try {
      const module = await load(entry);
      const kinds = Object.entries(module).map(([name, value]) => `${typeof value} ${name}`);
      exports.push(...["entry", ...kinds].map((what) => `${what} of ${way}("${entry}")`));
      if (way === "import" && module.plugin) plugins.push(module.plugin);
    } catch (error) {
      console.error(`${way}("${entry}") fails: ${error}`);
    }
  }
}
const named = (/** @type {string} */ _, /** @type {unknown} */ value) =>
  typeof value === "function" ? "function" : value;
console.log(JSON.stringify({ exports, plugins }, named));
