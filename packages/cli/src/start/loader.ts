import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin, Module } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import type { CodeCache } from "./code-cache.ts";

const NEIGHBOUR = /^\.\.?\/.*\.c?js$/;
/** Cached code loses its way to Node's loader of ES modules. */
const imports = (code: string): boolean =>
  /\bimport\s*\(/.test(code.replace(/^[ \t]*(?:\/\/.*|\/\*[\s\S]*?\*\/)/gm, ""));

const ZOD = /^zod(\/v4\/core)?$/;

type Require = (id: string) => unknown;

const nodeRequire = createRequire(import.meta.url);

/** Core's build holds what we use of zod as one file, which loads five times as fast. */
function findBundledZod(): string | undefined {
  const file = join(nodeRequire.resolve("@aeon/core"), "../zod.cjs");
  return existsSync(file) ? file : undefined;
}

/** A part of a module, which turns to the whole for a name that it lacks. */
const completed = (part: object, whole: () => object): object =>
  new Proxy(part, { get: (_, name) => Reflect.get(name in part ? part : whole(), name) });

/** Undefined for what Node must load or refuse itself, such as JSON, an ES module, or code that imports one. */
function compile(file: string, cache: CodeCache): Script | undefined {
  if (!/\.c?js$/.test(file)) return undefined;
  try {
    const source = readFileSync(file);
    const text = source.toString();
    const cachedData = cache.codeOf(file, source);
    if (!cachedData && text.includes("import") && imports(text)) return undefined;
    const script = new Script(
      `(function (exports, require, module, __filename, __dirname) {\n${text}\n})`,
      { filename: file, lineOffset: -1, ...(cachedData && { cachedData }) },
    );
    cache.keep(file, source, script);
    return script;
  } catch {
    return undefined;
  }
}

/**
 * Makes a `require` that compiles through the cache. Each file stays a script under its own name,
 * for stack traces, and stands in Node's own table of modules, so that nothing is loaded twice.
 */
export function createLoader(cache: CodeCache): Require {
  const zodFile = findBundledZod();
  const modules = new Map<string, Module>();
  const requires = new Map<string, Require>();

  function createRequireIn(folder: string): Require {
    const own = createRequire(join(folder, "index.cjs"));
    const found = new Map<string, string>();
    const require = (id: string): unknown => {
      if (isBuiltin(id)) return own(id);
      if (zodFile && ZOD.test(id)) return completed(load(zodFile) as object, () => own(id));
      const file = found.get(id) ?? (NEIGHBOUR.test(id) ? join(folder, id) : own.resolve(id));
      found.set(id, file);
      return load(file);
    };
    return Object.assign(require, own);
  }

  function load(file: string): unknown {
    const known = modules.get(file);
    if (known) return known.exports;
    const script = nodeRequire.cache[file] ? undefined : compile(file, cache);
    if (!script) return nodeRequire(file);

    const folder = dirname(file);
    const require = requires.get(folder) ?? createRequireIn(folder);
    requires.set(folder, require);
    const module = Object.assign(new Module(file), { filename: file, require });
    modules.set(file, module);
    nodeRequire.cache[file] = module;
    try {
      const { exports } = module;
      script.runInThisContext().call(exports, exports, require, module, file, folder);
      module.loaded = true;
    } catch (error) {
      modules.delete(file);
      delete nodeRequire.cache[file];
      throw error;
    }
    return module.exports;
  }

  return load;
}
