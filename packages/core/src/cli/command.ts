import type { Facility } from "../facility.ts";
import type { Wishes } from "../requests/wishes.ts";
import type { CommandContext, Document } from "./context.ts";
import type { Probe } from "./probe.ts";

export type { Wishes };

/** A word after the command's name. */
export interface ArgumentSpec {
  /** A few words for the help. */
  summary: string;
  /** Whether it may be left out. Default false. */
  optional?: boolean;
  /** Takes every remaining word. */
  variadic?: boolean;
}

/** What each type of option gives to a command. */
export interface OptionTypes {
  /** True when the option is given. It takes no value. */
  flag: boolean;
  /** The word as it was typed. */
  text: string;
  /** A finite number. */
  number: number;
  /** A whole number. */
  integer: number;
  /** Any `TimeInput` text, counted from `--now`. */
  time: Date;
}

/** An option. Its key `maxAirmass` stands for `--max-airmass`; a flag `noCheck` for `--no-check`. */
export interface OptionSpec {
  /** How its value is read. */
  type: keyof OptionTypes;
  /** A few words for the help. */
  summary: string;
  /** Stands for the value in help, such as `FILE`. */
  placeholder?: string;
  /** The only values that it takes. */
  choices?: readonly string[];
  /** Whether it must be given. Default false. */
  required?: boolean;
  /** May be given more than once; the command gets a list. */
  repeatable?: boolean;
}

/** The values of a command's arguments: text for each {@link ArgumentSpec}, or a list of it. */
export type ArgumentValues<Specs> = {
  [Key in keyof Specs]: Specs[Key] extends { variadic: true }
    ? string[]
    : Specs[Key] extends { optional: true }
      ? string | undefined
      : string;
};

/** The value of one occurrence of an option: one of its choices, or of the {@link OptionTypes}. */
export type OptionValue<Spec extends OptionSpec> = Spec extends {
  choices: readonly (infer Choice)[];
}
  ? Choice
  : OptionTypes[Spec["type"]];

/** The values of a command's options: an {@link OptionValue} for each, or a list of them. */
export type OptionValues<Specs extends Record<string, OptionSpec>> = {
  [Key in keyof Specs]: Specs[Key] extends { repeatable: true }
    ? OptionValue<Specs[Key]>[]
    : Specs[Key] extends { required: true } | { type: "flag" }
      ? OptionValue<Specs[Key]>
      : OptionValue<Specs[Key]> | undefined;
};

/** One verb of the `aeon` program. */
export interface Command<
  Arguments extends Record<string, ArgumentSpec> = Record<string, ArgumentSpec>,
  Options extends Record<string, OptionSpec> = Record<string, OptionSpec>,
> {
  /** The word that runs it. */
  name: string;
  /** A few words for the help. */
  summary: string;
  /** In the order in which they are written. */
  arguments?: Arguments;
  /** Its options, by key. */
  options?: Options;
  /** Throws an `AeonError` to fail; its class decides the exit code. */
  run(
    values: ArgumentValues<Arguments> & OptionValues<Options>,
    context: CommandContext,
  ): Promise<void> | void;
}

/** Declares a command, with the values that `run` gets typed by its arguments and options. */
export function defineCommand<
  const Arguments extends Record<string, ArgumentSpec> = Record<never, ArgumentSpec>,
  const Options extends Record<string, OptionSpec> = Record<never, OptionSpec>,
>(command: Command<Arguments, Options>): Command {
  return command as unknown as Command;
}

/** Options of the shared verbs that bear on how a facility is set up. */
export interface FacilitySetup {
  /** The file given with `--instruments`. */
  instruments?: string | undefined;
}

/** What helps people to write a facility's request files in an editor. */
export interface RequestFiles {
  /** The JSON Schema of a request, for `aeon schema`. */
  schema(context: CommandContext, setup: FacilitySetup): object | Promise<object>;
  /**
   * A valid request for an instrument, for `aeon init`, which calls it for each target and checks
   * what it gives. Find the instrument with `chooseInstrument`, and no `--facility` is needed.
   * @throws InputError if a wish cannot be met.
   */
  starter(
    instrument: string,
    context: CommandContext,
    setup: FacilitySetup,
    wishes?: Wishes,
  ): object | Promise<object>;
  /** The wishes that `starter` heeds. `aeon init` refuses any other. Default: none. */
  heeds?: readonly (keyof Wishes)[];
  /** Joins the starters of a list's targets into one body. Without it, each gets a file of its own. */
  combine?(starters: readonly object[]): object;
  /**
   * Reads a request file for `aeon check` and `aeon submit`, where the facility has a format of its
   * own or its requests name other files. Default: the context's `readDocument`.
   */
  read?(file: string, context: CommandContext): Promise<Document>;
}

/**
 * What a package's `./cli` entry exports as `plugin`. The `aeon` field of its `package.json` lists
 * the same keys with a line about each, so that the program loads only the plugin it needs.
 */
export interface Plugin {
  /** For `--facility ID`. */
  facilities?: Record<
    string,
    (context: CommandContext, setup: FacilitySetup) => Facility | Promise<Facility>
  >;
  /** By facility id. */
  requestFiles?: Record<string, RequestFiles>;
  /** For `aeon doctor`, by facility id. */
  probes?: Record<string, Probe>;
  /** For `aeon GROUP VERB`. */
  commands?: Record<string, readonly Command[]>;
}
