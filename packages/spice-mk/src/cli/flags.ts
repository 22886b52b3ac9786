import { InputError, quote } from "@aeon/core";
import type { OptionValues } from "@aeon/core/cli";
import type { PathOptions } from "../node/locate.ts";

/** The options that say where a metakernel's kernels are. */
export const pathFlags = {
  set: {
    type: "text",
    placeholder: "SYMBOL=PATH",
    repeatable: true,
    summary: "a value for one of the metakernel's symbols",
  },
  remap: {
    type: "text",
    placeholder: "PREFIX=PATH",
    repeatable: true,
    summary: "a folder in place of a hard-coded prefix",
  },
  relativeTo: {
    type: "text",
    placeholder: "DIR",
    summary: "where relative paths start; by default, at the metakernel",
  },
} as const;

/** The values of {@link pathFlags}. */
export type PathFlags = OptionValues<typeof pathFlags>;

function pairs(flag: "set" | "remap", words: string[]): Record<string, string> {
  return Object.fromEntries(
    words.map((word) => {
      const [, name, path] = /^([^=]+)=(.+)$/.exec(word) ?? [];
      if (name && path) return [name, path];
      throw new InputError(`--${flag} takes ${pathFlags[flag].placeholder}, not ${quote(word)}.`);
    }),
  );
}

/** Turns the values of {@link pathFlags} into options of a `MetaKernel`. */
export function toPathOptions({ set, remap, relativeTo }: PathFlags): PathOptions {
  return { symbols: pairs("set", set), remap: pairs("remap", remap), relativeTo };
}
