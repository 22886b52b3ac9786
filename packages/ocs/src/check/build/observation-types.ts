// What `observe` takes. The compiler prints a type by its alias and the alias's arguments, so these
// have only names for arguments, and an error about a wrong exposure stays short.
import type { Target } from "@aeon/core";
import type { Instrument } from "../../facts/instrument.ts";
import type {
  Block,
  ElementsOf,
  ExposureFields,
  ExposureParametersOf,
  KeepsName,
  NeedsElements,
  Settings,
  TypeFields,
  TypeOf,
} from "../../request/build/exact-types.ts";
import type { ModeChoices } from "../../request/build/mode-choices.ts";
import type { OcsTarget } from "../../request/target.ts";

/** A lamp exposure that goes with a spectrum, through the same slit and mode. */
export interface Lamp {
  /** In seconds. */
  exposure_time: number;
  /** Default 1. */
  exposure_count?: number;
  /** Where it stands beside the science exposures. Default `around`. */
  when?: "before" | "after" | "around";
}

/** The type of configuration that an {@link Instrument} takes when none is named. */
export type DefaultTypeOf<I extends Instrument> = I extends { defaultType: infer Type }
  ? Type & TypeOf<I>
  : TypeOf<I>;

type Chosen<I extends Instrument, Type> =
  NeedsElements<I, Type> extends true
    ? Omit<ElementsOf<I>, keyof NonNullable<I["defaultElements"] & object>> & Partial<ElementsOf<I>>
    : Partial<ElementsOf<I>>;

type InAnyMode<I extends Instrument, Type> = Omit<ExposureFields, "exposure_count"> & {
  /** How many exposures to take. Default 1. */
  exposure_count?: number;
} & Chosen<I, Type>;

type InMode<I extends Instrument, Mode> = Extract<ModeChoices<I>, { label: Mode }>;

type ParameterFields<I extends Instrument, Type, Mode> = InMode<I, Mode>["parameters"] &
  ExposureParametersOf<I, Type>;

type ExtraParams<I extends Instrument, Type, Mode> = {
  [Key in keyof ParameterFields<I, Type, Mode>]: ParameterFields<I, Type, Mode>[Key];
};

type Fields<I extends Instrument, Type, Mode> = InAnyMode<I, Type> &
  InMode<I, Mode>["naming"] &
  Block<"extra_params", ExtraParams<I, Type, Mode>>;

type ExposureIn<I extends Instrument, Type, Mode> = {
  [Key in keyof Fields<I, Type, Mode>]: Fields<I, Type, Mode>[Key];
};

type InEachMode<I extends Instrument, Type, Mode> = Mode extends unknown
  ? ExposureIn<I, Type, Mode>
  : never;

/**
 * A set of exposures, with its optical elements written beside its other fields. The instrument
 * decides the choices, and its page lists them.
 *
 * | Field | Meaning |
 * | --- | --- |
 * | `exposure_time` | The length of each exposure, in seconds |
 * | `exposure_count` | How many to take. Default 1 |
 * | `filter`, `slit` and the like | One of each kind of optical element, unless the instrument has a default |
 * | `mode` | The readout mode. Default: the instrument's own |
 * | `rotator_mode` | How the field or slit is turned, on an instrument that has a rotator |
 * | `extra_params` | The parameters of the instrument and its modes, and the dither offsets `offset_ra` and `offset_dec` in arcseconds |
 * | `rois` | Regions of the detector to read, in pixels. Default: all of it |
 */
export type Exposure<I extends Instrument, Type = DefaultTypeOf<I>> =
  InEachMode<I, Type, ModeChoices<I>["label"]> | KeepsName<I>;

/**
 * What to observe with an instrument, and how. The instrument decides the choices, and its page
 * lists them.
 *
 * | Field | Meaning |
 * | --- | --- |
 * | `target` | One target, or several that are observed in turn, each with all the exposures |
 * | `exposures` | The sets of exposures, each an {@link Exposure} |
 * | `arc`, `flat` | A {@link Lamp} exposure beside a spectrum. Default: none |
 * | `constraints` | The {@link Constraints} on airmass, the Moon and the weather. Default: the portal's |
 * | `acquisition_config`, `guiding_config` | How the telescope finds the target and guides. Default: the instrument's own modes |
 * | `repeat_duration`, `fill_window` | For a `REPEAT_*` type: how long to repeat in seconds, and whether to stretch that over the visible time |
 * | `extra_params` | The parameters of the instrument and of the type of configuration |
 */
export type Observation<I extends Instrument, Type = DefaultTypeOf<I>> = {
  /** Several targets are observed in turn, each with all the exposures. */
  target: Target | OcsTarget | readonly (Target | OcsTarget)[];
  /** The sets of exposures, each with its filter or slit and its time in seconds. */
  exposures: readonly Exposure<I, Type>[];
  /** An arc beside the science exposures. */
  arc?: Extract<TypeOf<I>, "ARC" | "ARC_LAMP"> extends never ? never : Lamp;
  /** A lamp flat, outside the arc. */
  flat?: "LAMP_FLAT" extends TypeOf<I> ? Lamp : never;
} & Partial<Settings<I, Type>> &
  TypeFields<I, Type>;
