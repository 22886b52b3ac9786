/** A limit that an observatory puts on one field. The portal writes these in Cerberus. */
export interface FieldRule {
  /** `string`, `integer`, `float`, `number`, `boolean`, `dict` or `list`. */
  readonly type?: string;
  /** The least value. */
  readonly min?: number;
  /** The greatest value. */
  readonly max?: number;
  /** The only values that it takes. */
  readonly allowed?: readonly unknown[];
  /** What the portal fills in when it is left out. */
  readonly default?: unknown;
  /** Whether it must have a value. */
  readonly required?: boolean;
  /** Rules for the keys of a `dict`. */
  readonly fields?: FieldRules;
  /** Rule for each item of a `list`. */
  readonly items?: FieldRule;
  /** Cerberus rules on this field that Aeon does not apply. */
  readonly unsupported?: readonly string[];
}

/** Limits by field name. */
export type FieldRules = { readonly [field: string]: FieldRule };

/** A mode of an instrument, or a type of configuration. */
export interface Option {
  /** Time that it costs. Absent where unknown. */
  readonly overheadS?: number;
  /** False where only staff may ask for it. */
  readonly schedulable?: boolean;
  /** Limits on the object that names it. */
  readonly rules?: FieldRules;
}

/** A type of configuration, such as `EXPOSE`. */
export interface ConfigurationType extends Option {
  /** The portal turns acquisition off, whatever is asked. */
  readonly acquisitionOff?: boolean;
  /** Optical elements may be left out. */
  readonly elementsOptional?: boolean;
}

/** The things that an instrument has modes for. */
export type ModeKind = "readout" | "acquisition" | "guiding" | "rotator" | "exposure";

/** The modes of one kind. */
export interface ModeGroup {
  /** What the portal takes when none is named. */
  readonly default?: string;
  /** The modes, by code. */
  readonly options: { readonly [code: string]: Option };
}

/** What an instrument offers. */
export interface Instrument {
  /** Such as `1m0`. */
  readonly telescopeClass: string;
  /** The type of configuration that `observe` takes when none is named. */
  readonly defaultType?: string;
  /** Its types of configuration, by code. */
  readonly types: { readonly [code: string]: ConfigurationType };
  /** Its modes of each kind. */
  readonly modes: { readonly [Kind in ModeKind]?: ModeGroup };
  /** Optical elements by their key in a request, such as `filter`. */
  readonly elements: { readonly [key: string]: readonly string[] };
  /** The element that the observatory proposes, by key. */
  readonly defaultElements?: { readonly [key: string]: string };
  /** Elements that the portal accepts though they are not meant for science. */
  readonly staffElements?: readonly string[];
  /** Limits on a whole configuration. */
  readonly rules?: FieldRules;
  /** Width and height of the detector. */
  readonly pixels?: readonly [x: number, y: number];
  /** The size of an unbinned pixel on the sky, in arcseconds. */
  readonly pixelScaleArcsec?: number;
  /** How far the detector is turned on the sky. Default 0. */
  readonly orientationDeg?: number;
  /** Diagonal of the guide camera's field. */
  readonly guiderFieldArcmin?: number;
  /** What is only inferred, and so refuses no request. */
  readonly unsure?: readonly ("telescopeClass" | "defaultModes")[];
}

/** An observatory's instruments at one time. */
export interface Catalogue {
  /** When it was current, as `YYYY-MM-DD`. */
  readonly date: string;
  /** By upper-case code. */
  readonly instruments: { readonly [code: string]: Instrument };
}

/** Looks up a user's text as a key, which must not find what objects inherit. */
export function lookUp<Value>(
  table: { readonly [key: string]: Value } | undefined,
  key: string,
): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** The code as the catalogue spells it. The portal ignores case. */
export function findCode(codes: readonly string[], given: string): string | undefined {
  if (codes.includes(given)) return given;
  const lower = given.toLowerCase();
  return codes.find((code) => code.toLowerCase() === lower);
}

/** The key of an option, in any case. */
export function findOption(options: ModeGroup["options"], given: string): string | undefined {
  return Object.hasOwn(options, given) ? given : findCode(Object.keys(options), given);
}

/** The codes that anyone may ask for. */
export function schedulableCodes(options: { readonly [code: string]: Option }): string[] {
  return Object.keys(options).filter((code) => options[code]?.schedulable !== false);
}
