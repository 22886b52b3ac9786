import type { ArgumentSpec, Command, OptionSpec } from "@aeon/core/cli";

type Argument = Omit<ArgumentSpec, "summary">;
type Flag = Omit<OptionSpec, "summary">;

/** What may be written after a command's name. */
export interface Usage {
  arguments: Argument[];
  flags: Record<string, Flag>;
}

export type Commands = Record<string, Usage>;

export function usageOfCommand(command: Pick<Command, "arguments" | "options">): Usage {
  const flags = Object.entries(command.options ?? {}).map(([key, spec]) => [
    `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
    spec,
  ]);
  return { arguments: Object.values(command.arguments ?? {}), flags: Object.fromEntries(flags) };
}

const TYPES: Record<string, Flag["type"]> = { N: "integer", NUMBER: "number", TIME: "time" };

function flagOfHelp(placeholder: string | undefined, summary: string): Flag {
  if (!placeholder) return { type: "flag" };
  const notes = /\(([^()]*)\)$/.exec(summary)?.[1]?.split("; ") ?? [];
  return {
    type: TYPES[placeholder] ?? "text",
    choices: notes.find((note) => /^[\w.-]+(, [\w.-]+)+$/.test(note))?.split(", "),
    required: notes.includes("required"),
    repeatable: notes.includes("repeatable"),
  };
}

export function usageOfHelp(help: string): Usage {
  const words = /^Usage: .*/.exec(help)?.[0].match(/[<[](?!options\])\S+/g) ?? [];
  const lines = help
    .replace(/\n {4,}/g, " ")
    .matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)(?: <?([^\s>]+)>?)? {2,}(.*)/gm);
  const flags = [...lines].flatMap(([, short, long, placeholder, summary = ""]) =>
    [short, long].filter(Boolean).map((name) => [name, flagOfHelp(placeholder, summary)]),
  );
  return {
    arguments: words.map((word) => ({ optional: word[0] === "[", variadic: word.includes("...") })),
    flags: Object.fromEntries(flags),
  };
}

const WIDER: Record<Flag["type"], Flag["type"][]> = {
  flag: [],
  text: [],
  integer: ["number", "text"],
  number: ["text"],
  time: ["text"],
};

function* lostOfFlag(then: Flag | undefined, now: Flag | undefined): Generator<string> {
  if (now?.required && !then?.required) yield "is now required";
  if (!then) return;
  if (!now) return yield "is gone";
  if (now.type !== then.type && !WIDER[then.type].includes(now.type)) {
    yield `was of type ${then.type}, and is now of type ${now.type}`;
  }
  if (then.repeatable && !now.repeatable) yield "can no longer be repeated";
  if (!now.choices) return;
  if (!then.choices) yield "now takes only some values";
  for (const choice of then.choices ?? []) {
    if (!now.choices.includes(choice)) yield `no longer takes ${choice}`;
  }
}

function* lostOfArgument(then: Argument | undefined, now: Argument | undefined): Generator<string> {
  if (now && !now.optional && (!then || then.optional)) yield "is now required";
  if (then && !now) yield "is gone";
  if (then?.variadic && now && !now.variadic) yield "now takes only one word";
}

export function* lostOfCommands(before: Commands, after: Commands): Generator<string> {
  for (const [name, then] of Object.entries(before)) {
    const now = after[name];
    if (!now) {
      yield `${name} is gone`;
      continue;
    }
    for (let at = 0; at < Math.max(then.arguments.length, now.arguments.length); at++) {
      const taker =
        now.arguments[at] ?? (then.arguments[at] && now.arguments.find((one) => one.variadic));
      for (const loss of lostOfArgument(then.arguments[at], taker)) {
        yield `${name}: argument ${at + 1} ${loss}`;
      }
    }
    for (const flag of Object.keys({ ...then.flags, ...now.flags })) {
      for (const loss of lostOfFlag(then.flags[flag], now.flags[flag]))
        yield `${name} ${flag} ${loss}`;
    }
  }
}
