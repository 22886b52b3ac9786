/** The types found at each path of a JSON value. The items of a list share the path `[]`. */
export type Keys = Record<string, string[]>;

/** One run of the program under `--json`. */
export interface Printed {
  /** The same in each build: the test that made the run, and which of its runs it was. */
  id: string;
  command: string;
  code: number | null;
  keys: Keys;
}

const typeOf = (value: unknown): string =>
  value === null ? "null" : Array.isArray(value) ? "list" : typeof value;

export function keysOf(value: unknown, path = "$", keys: Keys = {}): Keys {
  keys[path] = [...new Set(keys[path]).add(typeOf(value))];
  if (Array.isArray(value)) {
    for (const item of value) keysOf(item, `${path}[]`, keys);
  } else if (typeof value === "object" && value) {
    for (const [key, item] of Object.entries(value)) {
      keysOf(item, `${path}.${key.replace(/[.[]/g, "_")}`, keys);
    }
  }
  return keys;
}

/** An empty list or a null hides the keys below it, and that is a matter of values. */
export function* lostOfKeys(then: Keys, now: Keys): Generator<string> {
  for (const [path, types] of Object.entries(then)) {
    const parent = /^(.*)\.[^.[]*$/s.exec(path)?.[1];
    if (!now[path] && parent && now[parent]?.includes("object")) yield `${path} is gone`;
    const novel = now[path]?.find((type) => type !== "null" && !types.includes(type));
    if (novel && types.join() !== "null")
      yield `${path} was ${types.join(" or ")}, and is now ${novel}`;
  }
}

export function lostOfRun(then: Printed, now: Printed | undefined): string[] {
  if (!then.keys.$) return [];
  if (!now) return [`was not reached in ${then.id}`];
  // A refusal that has become something else is a corrected verdict, and prints other things.
  if (then.code !== 0 && now.code !== then.code && (then.keys["$.error"] || !now.keys["$.valid"])) {
    return now.code === 0 ? [] : [`exits ${now.code}, not ${then.code}, in ${then.id}`];
  }
  if (!now.keys.$) return [`prints no JSON in ${then.id}`];
  const isVerdict = now.keys["$.valid"] && then.keys["$.valid"];
  if (then.code === 0 && now.code !== 0 && !isVerdict) return [`now fails in ${then.id}`];
  return [...lostOfKeys(then.keys, now.keys)];
}
