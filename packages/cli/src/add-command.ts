import { InputError, parseTime, quote, suggestChoice } from "@aeon/core";
import type { Command, CommandContext, OptionSpec } from "@aeon/core/cli";
import { Option, type Command as Parser } from "commander";

const PLACEHOLDERS = { text: "TEXT", number: "NUMBER", integer: "N", time: "TIME" };

export const flagOf = (key: string): string =>
  `--${key.replace(/[A-Z]/g, (upper) => `-${upper.toLowerCase()}`)}`;

function convert(text: string, { type, choices }: OptionSpec, now: Date): unknown {
  if (type === "time") return parseTime(text, now);
  if (choices && !choices.includes(text)) {
    throw new InputError(`${quote(text)} is not an option. ${suggestChoice(text, choices)}`);
  }
  if (type === "text") return text;
  const number = text.trim() === "" ? Number.NaN : Number(text);
  if (type === "integer" ? Number.isSafeInteger(number) : Number.isFinite(number)) return number;
  throw new InputError(`${quote(text)} is not a ${type === "integer" ? "whole " : ""}number.`);
}

function toOption(key: string, spec: OptionSpec, now: Date): Option {
  const flag = flagOf(key);
  if (spec.type === "flag") {
    // To commander, --no-check would be the negation of a --check that does not exist.
    return Object.assign(new Option(flag, spec.summary), { negate: false });
  }
  const notes = [
    spec.choices?.join(", "),
    spec.required && "required",
    spec.repeatable && "repeatable",
  ];
  const note = notes.filter(Boolean).join("; ");
  const usage = `${flag} <${spec.placeholder ?? PLACEHOLDERS[spec.type]}>`;
  return new Option(usage, note ? `${spec.summary} (${note})` : spec.summary)
    .makeOptionMandatory(spec.required ?? false)
    .argParser<unknown>((text, earlier) => {
      try {
        const value = convert(text, spec, now);
        return spec.repeatable ? [earlier ?? [], value].flat() : value;
      } catch (error) {
        throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
      }
    });
}

/** Teaches the parser one of our declared commands. */
export function addCommand(parent: Parser, command: Command, context: CommandContext): void {
  const parser = parent.command(command.name).description(command.summary);
  const argumentSpecs = Object.entries(command.arguments ?? {});
  for (const [key, { summary, optional, variadic }] of argumentSpecs) {
    const name = `${flagOf(key).slice(2)}${variadic ? "..." : ""}`;
    parser.argument(optional ? `[${name}]` : `<${name}>`, summary);
  }
  const options = Object.entries(command.options ?? {}).map(([key, spec]) => {
    const option = toOption(key, spec, context.now);
    parser.addOption(option);
    const unset = spec.type === "flag" ? false : spec.repeatable ? [] : undefined;
    return (): [string, unknown] => [key, parser.getOptionValue(option.attributeName()) ?? unset];
  });
  parser.action(() => {
    const values = Object.fromEntries([
      ...argumentSpecs.map(([key], index) => [key, parser.processedArgs[index]]),
      ...options.map((read) => read()),
    ]);
    return command.run(values, context);
  });
}
