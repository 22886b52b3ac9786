type Factory = (module: { exports: unknown }, require: (name: string) => unknown) => void;

const definitions = new Map<string, { needs: string[]; factory: Factory }>();
const loading = new Map<string, Promise<unknown>>();
const loaded = new Map<string, unknown>();

function runScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(`A part of this page, ${src}, did not load.`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

async function evaluate(name: string): Promise<unknown> {
  if (!definitions.has(name)) await runScript(name);
  const definition = definitions.get(name);
  if (!definition) throw new Error(`A part of this page, ${name}, is damaged.`);
  await Promise.all(definition.needs.map(load));
  const module = { exports: {} };
  definition.factory(module, (needed) => loaded.get(needed));
  loaded.set(name, module.exports);
  return module.exports;
}

/** Stands in for `import()`. What failed to load is tried again the next time. */
export function load(name: string): Promise<unknown> {
  const module = loading.get(name) ?? evaluate(name);
  loading.set(name, module);
  module.catch(() => loading.delete(name));
  return module;
}

/** Each script that the build writes calls this once. */
export function define(name: string, needs: string[], factory: Factory): void {
  definitions.set(name, { needs, factory });
}
