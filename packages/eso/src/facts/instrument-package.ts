/** The numbers from one to another, both included. */
export interface ValueRange {
  /** The least. Default: no limit. */
  min?: number | undefined;
  /** The greatest. Default: no limit. */
  max?: number | undefined;
}

/** What a template's parameter, or an observing constraint, may hold. */
export interface ValueRule {
  /** Such as `DET2.DIT` or `airmass`. */
  name: string;
  /** In ESO's words, such as `number`, `integer`, `numlist` or `paramfile`. */
  type?: string | undefined;
  /** What it is called in ESO's web tool. */
  label?: string | undefined;
  /** What it holds unless it is set. */
  default?: unknown;
  /** The choices. Empty if there is no list. */
  values: (string | number | boolean)[];
  /** The allowed numbers. Empty if there are no limits. */
  ranges: ValueRange[];
}

/** One template of an instrument. */
export interface TemplateSignature {
  /** Such as `PIONIER_acq`. */
  templateName: string;
  /** Such as `acquisition`. */
  type?: string | undefined;
  /** Its parameters. */
  parameters: ValueRule[];
}

/** The templates and constraints of one version of an instrument. It is plain JSON. */
export interface InstrumentPackage {
  /** Such as `FORS2`. */
  instrument: string;
  /** As ESO's list spells it, such as `116.07`. */
  ipVersion: string;
  /** The observing constraints that its OBs have. */
  constraints: ValueRule[];
  /** The templates on offer in Phase 2. */
  templates: TemplateSignature[];
}

export const findPackage = (
  packages: readonly InstrumentPackage[],
  instrument: string,
): InstrumentPackage | undefined =>
  packages.find((one) => one.instrument.toUpperCase() === instrument.toUpperCase());

export const takesFile = (type: unknown): boolean => type === "file" || type === "paramfile";

export const takesNumber = (type: unknown): boolean =>
  type === "number" || type === "float" || type === "integer";

/** The lists `["ra"]` and `["dec"]` name a format, and are no choice. */
export function angleFormat({ values: [only, other] }: ValueRule): "ra" | "dec" | undefined {
  return other === undefined && (only === "ra" || only === "dec") ? only : undefined;
}
