import type { Instrument, ModeKind } from "../../facts/instrument.ts";
import type { Nothing, OwnParameters, Schedulable } from "./exact-types.ts";

// Modes that take the same parameters are one choice here, so that the compiler has no union to
// search, and can name the one field that is wrong.

type AnyMode = "any mode";

interface Choice<Label extends string = string, Naming = unknown, Parameters = unknown> {
  /** Tells it from the instrument's other choices, in errors too. */
  label: Label;
  naming: Naming;
  parameters: Parameters;
}

type ParametersOf<Options, Codes extends keyof Options, Key extends string> = Omit<
  OwnParameters<Options[Codes]>,
  Key
>;

/** The modes whose parameters are narrower than those of all the modes together, or have more. */
type Unlike<Options, Key extends string, Code = Schedulable<Options>> = Code extends keyof Options
  ? Required<ParametersOf<Options, Schedulable<Options>, Key>> extends Required<
      ParametersOf<Options, Code, Key>
    >
    ? ParametersOf<Options, Schedulable<Options>, Key> extends ParametersOf<Options, Code, Key>
      ? never
      : Code
    : Code
  : never;

type ChoiceOf<Group, Options, Key extends string, Codes extends keyof Options, Label> = Choice<
  Label & string,
  Group extends { default: Codes }
    ? { [K in Key]?: Codes & string }
    : { [K in Key]: Codes & string },
  ParametersOf<Options, Codes, Key>
>;

type Choices<I extends Instrument, Kind extends ModeKind, Key extends string> = I["modes"] extends {
  [K in Kind]: { options: infer Options };
}
  ? [Unlike<Options, Key>] extends [never]
    ? ChoiceOf<I["modes"][Kind], Options, Key, Schedulable<Options>, AnyMode>
    : {
        [Code in keyof Options]: ChoiceOf<I["modes"][Kind], Options, Key, Code, Code>;
      }[Schedulable<Options>]
  : Choice<AnyMode, Nothing, Nothing>;

type Join<A extends string, B extends string> = A extends AnyMode
  ? B
  : B extends AnyMode
    ? A
    : `${A}, ${B}`;

type Both<A extends Choice, B extends Choice> = A extends unknown
  ? B extends unknown
    ? Choice<
        Join<A["label"], B["label"]>,
        A["naming"] & B["naming"],
        A["parameters"] & B["parameters"]
      >
    : never
  : never;

/** The exposure mode is itself named inside `extra_params`. */
type AsParameters<One extends Choice> = One extends unknown
  ? Choice<One["label"], Nothing, One["naming"] & One["parameters"]>
  : never;

/** Each combination of an exposure's modes that brings parameters of its own. */
export type ModeChoices<I extends Instrument> = Both<
  Both<Choices<I, "readout", "mode">, Choices<I, "rotator", "rotator_mode">>,
  AsParameters<Choices<I, "exposure", "exposure_mode">>
>;
