import type * as z from "zod";
import type { Catalogue, Instrument, ModeKind } from "../../facts/instrument.ts";
import type {
  acquisitionSchema,
  Constraints,
  guidingSchema,
  instrumentConfigSchema,
  OcsConfiguration,
} from "../configuration.ts";
import type { OcsTarget } from "../target.ts";

// These types read a generated catalogue, whose facts are literal types, as the rules read it.

export type Nothing = Record<never, never>;
export type Flatten<Type> = { [Key in keyof Type]: Type[Key] } & {};
type At<Type, Key> = Key extends keyof Type ? Type[Key] : Nothing;
/** Always `never`. In a union with it, a computed type is printed by its alias, and not in full. */
export type KeepsName<Argument> = Extract<Argument, never>;
/** A key that may be left out when its value may be empty. */
export type Block<Key extends string, Value> = Nothing extends Value
  ? { [K in Key]?: Value }
  : { [K in Key]: Value };
/** An empty object type would take any key. */
type Closed<Fields> = keyof Fields extends never ? Record<string, never> : Fields;

type ValueOf<Rule> = Rule extends { allowed: readonly (infer Choice)[] }
  ? Choice
  : Rule extends { type: infer Type }
    ? Type extends "integer" | "float" | "number"
      ? number
      : Type extends "boolean"
        ? boolean
        : Type extends "string"
          ? string
          : unknown
    : unknown;
type IsNeeded<Rule> = Rule extends { required: true; default?: undefined } ? true : false;
type Values<Rules> = {
  -readonly [Key in keyof Rules as IsNeeded<Rules[Key]> extends true ? Key : never]: ValueOf<
    Rules[Key]
  >;
} & {
  -readonly [Key in keyof Rules as IsNeeded<Rules[Key]> extends true ? never : Key]?: ValueOf<
    Rules[Key]
  >;
};

/** The `extra_params` that a set of rules declares, at its top or in one of its blocks. */
type Parameters<Rules> = Values<At<At<Rules, "extra_params">, "fields">>;
export type OwnParameters<Owner> = Parameters<At<Owner, "rules">>;
type BlockParameters<Owner, Key> = Parameters<At<At<At<Owner, "rules">, Key>, "fields">>;
type ExposureParameters<Owner> = Parameters<
  At<At<At<At<Owner, "rules">, "instrument_configs">, "items">, "fields">
>;

export type Schedulable<Options> = {
  [Code in keyof Options]: Options[Code] extends { schedulable: false } ? never : Code;
}[keyof Options];

/** One member for each mode of a kind: how it is named, and the parameters that it brings. */
type Modes<I extends Instrument, Kind extends ModeKind, Key extends string> = I["modes"] extends {
  [K in Kind]: { options: infer Options };
}
  ? {
      [Code in keyof Options]: {
        naming: I["modes"][Kind] extends { default: Code }
          ? { [K in Key]?: Code }
          : { [K in Key]: Code };
        parameters: Omit<OwnParameters<Options[Code]>, Key>;
      };
    }[Schedulable<Options>]
  : { naming: Nothing; parameters: Nothing };

type AnyMode = { naming: unknown; parameters: unknown };

type WithMode<Base, Mode extends AnyMode, More> = Mode extends unknown
  ? Flatten<
      Base & Mode["naming"] & Block<"extra_params", Closed<Flatten<Mode["parameters"] & More>>>
    >
  : never;

/** Every pairing of two kinds of mode that are named on the same object. */
type Both<A extends AnyMode, B extends AnyMode> = A extends unknown
  ? B extends unknown
    ? { naming: A["naming"] & B["naming"]; parameters: A["parameters"] & B["parameters"] }
    : never
  : never;

/** The exposure mode is itself named inside `extra_params`. */
type AsParameters<Mode extends AnyMode> = Mode extends unknown
  ? { naming: Nothing; parameters: Mode["naming"] & Mode["parameters"] }
  : never;

/** The types of configuration that anyone may ask of an {@link Instrument}, such as `"EXPOSE"`. */
export type TypeOf<I extends Instrument> = Schedulable<I["types"]> & string;

/** One element of each kind that an instrument has. */
export type ElementsOf<I extends Instrument> = {
  -readonly [Key in keyof I["elements"]]: I["elements"][Key][number];
};

/** Whether a type of configuration needs optical elements. */
export type NeedsElements<I extends Instrument, Type> =
  At<I["types"], Type> extends { elementsOptional: true } ? false : true;

export type ExposureFields = Pick<
  z.input<typeof instrumentConfigSchema>,
  "exposure_time" | "exposure_count" | "rois"
>;

/** The `extra_params` that an exposure takes in every mode. */
export type ExposureParametersOf<I extends Instrument, Type> = ExposureParameters<I> &
  ExposureParameters<At<I["types"], Type>> & {
    /** Dither offset in arcseconds. */
    offset_ra?: number;
    /** Dither offset in arcseconds. */
    offset_dec?: number;
  };

/** The fields in `Base`, with each combination of modes and the parameters that it takes. */
type WithExposureModes<I extends Instrument, Type, Base> = WithMode<
  Base,
  Both<
    Both<Modes<I, "readout", "mode">, Modes<I, "rotator", "rotator_mode">>,
    AsParameters<Modes<I, "exposure", "exposure_mode">>
  >,
  ExposureParametersOf<I, Type>
>;

/** The fields of a configuration that depend on its instrument and type, but for exposures. */
export type Settings<I extends Instrument, Type> = {
  /** Limits on airmass, the Moon and the weather. */
  constraints: Constraints;
  /** How the telescope finds the target. The portal fills in the instrument's default mode. */
  acquisition_config: At<I["types"], Type> extends { acquisitionOff: true }
    ? { mode?: "OFF" }
    : WithMode<
        Pick<z.input<typeof acquisitionSchema>, "exposure_time">,
        Modes<I, "acquisition", "mode">,
        BlockParameters<I, "acquisition_config">
      >;
  /** How the telescope guides. The portal fills in the instrument's default mode. */
  guiding_config: WithMode<
    Omit<z.input<typeof guidingSchema>, "mode" | "extra_params">,
    Modes<I, "guiding", "mode">,
    BlockParameters<I, "guiding_config">
  >;
};

/** The fields that a type of configuration brings with it. */
export type TypeFields<I extends Instrument, Type> = Block<
  "extra_params",
  Flatten<
    OwnParameters<I> &
      OwnParameters<At<I["types"], Type>> &
      (Type extends "SCRIPT" ? { script_name: string } : Nothing) & {
        /** The pattern that the exposures' offsets follow. */
        dither_pattern?: "line" | "grid" | "spiral" | "custom";
      }
  >
> &
  (Type extends `${string}REPEAT${string}`
    ? {
        /** How long to keep repeating, in seconds. */
        repeat_duration: number;
      } & Pick<OcsConfiguration, "fill_window">
    : { repeat_duration?: never; fill_window?: never });

type ExactConfiguration<I extends Instrument, Code, Type = TypeOf<I>> = Type extends unknown
  ? Flatten<
      {
        instrument_type: Code;
        type: Type;
        target: OcsTarget;
        instrument_configs: WithExposureModes<
          I,
          Type,
          ExposureFields &
            Block<
              "optical_elements",
              Closed<NeedsElements<I, Type> extends true ? ElementsOf<I> : Partial<ElementsOf<I>>>
            >
        >[];
      } & Settings<I, Type> &
        TypeFields<I, Type>
    >
  : never;

/**
 * A configuration of the given instruments of a generated catalogue. It has the fields of an
 * {@link OcsConfiguration}, with exactly the options that each instrument's page lists.
 */
export type ConfigurationOf<
  C extends Catalogue,
  Code extends keyof C["instruments"] = keyof C["instruments"],
> =
  | (Code extends unknown ? ExactConfiguration<C["instruments"][Code], Code> : never)
  | KeepsName<Code>;
