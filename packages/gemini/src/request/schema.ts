import { quote } from "@aeon/core";
import { editorSchema, numeric, timeField } from "@aeon/core/schema";
import * as z from "zod";
import * as choices from "../facts/choices.ts";
import { isOfOcs, OBSERVATION, OCS_ADVICE, PROGRAM } from "./id.ts";
import {
  declination,
  MAS,
  MAS_A_YEAR,
  NANOMETRES,
  oneOf,
  quantity,
  rightAscension,
  SECONDS,
} from "./quantities.ts";
import { fromCoreTarget } from "./target.ts";

const MOST_ITEMS = 1000;

type Choice = (values: readonly string[]) => z.ZodType<string>;

const text = (): z.ZodString => z.string().trim().min(1);
const passedOn = (): z.ZodType<Record<string, unknown>> => z.record(z.string(), z.unknown());
const partial = <Shape extends z.ZodRawShape>(shape: Shape) => z.strictObject(shape).partial();
const list = <Item extends z.ZodType>(item: Item) => z.array(item).max(MOST_ITEMS);
const between = (min: number, max: number): z.ZodType<number> =>
  numeric(z.number().min(min).max(max));
const count = (): z.ZodType<number> =>
  numeric(
    z
      .int()
      .min(1)
      .max(2 ** 31 - 1),
  );
const timeSpan = () => quantity(SECONDS, z.number().positive().max(1e15));
const wavelength = () => quantity(NANOMETRES, z.number().positive());

const named = (pattern: RegExp, examples: string): z.ZodString =>
  z
    .string()
    .trim()
    .describe(`Such as ${examples}`)
    .check(({ value, issues }) => {
      if (pattern.test(value)) return;
      const message = `${quote(value)} is not a name like ${examples}.`;
      const params = { code: "reference", suggestion: isOfOcs(value) ? OCS_ADVICE : undefined };
      issues.push({ code: "custom", message, input: value, params });
    });

function targetSchema(choice: Choice) {
  const motion = quantity(MAS_A_YEAR, z.number());
  const brightness = z.strictObject({
    band: choice(choices.BANDS),
    value: numeric(z.number()),
    units: choice(choices.BRIGHTNESS_UNITS),
    error: numeric(z.number().min(0)).optional(),
  });
  const epoch = z
    .string()
    .refine((value) => /^[JB](19(7[2-9]|[89]\d)|2\d{3}|3000)\.\d{3}$/.test(value), {
      message: "An epoch is written like J2000.000, with a year from 1972 to 3000.",
    });
  return z.strictObject({
    name: text(),
    sidereal: z
      .strictObject({
        ra: rightAscension(),
        dec: declination(),
        epoch: epoch.default("J2000.000"),
        properMotion: z.strictObject({ ra: motion, dec: motion }).optional(),
        parallax: quantity(MAS, z.number().min(0)).optional(),
        radialVelocity: passedOn().optional(),
        catalogInfo: passedOn().optional(),
      })
      .optional(),
    nonsidereal: partial({
      keyType: choice(["COMET", "ASTEROID_NEW", "ASTEROID_OLD", "MAJOR_BODY"]),
      des: text(),
      ephemeris: passedOn(),
    }).optional(),
    sourceProfile: oneOf({
      point: oneOf({
        bandNormalized: z.strictObject({ sed: passedOn(), brightnesses: list(brightness) }),
        emissionLines: passedOn(),
      }),
      uniform: passedOn(),
      gaussian: passedOn(),
    }),
  });
}

const exposureSchema = () =>
  oneOf({
    signalToNoise: z.strictObject({ value: numeric(z.number().positive()), at: wavelength() }),
    timeAndCount: z.strictObject({ time: timeSpan(), count: count(), at: wavelength() }),
  });

function modeSchema(choice: Choice) {
  const [exposureTimeMode, binning] = [exposureSchema(), choice(choices.BINNINGS).nullable()];
  const readout = {
    explicitAmpReadMode: choice(["SLOW", "FAST"]).nullable(),
    explicitAmpGain: choice(["LOW", "HIGH"]).nullable(),
    explicitRoi: choice(choices.REGIONS).nullable(),
  };
  const imaging = (filters: readonly string[]) =>
    partial({
      variant: oneOf({ grouped: passedOn(), interleaved: passedOn(), preImaging: passedOn() }),
      filters: list(
        z.strictObject({ filter: choice(filters), exposureTimeMode: exposureTimeMode.optional() }),
      ).min(1),
      explicitBin: binning,
      ...readout,
    });
  const longSlit = (gratings: readonly string[], filters: readonly string[]) =>
    partial({
      grating: choice(gratings),
      fpu: choice(choices.LONG_SLITS),
      centralWavelength: wavelength(),
      filter: choice(filters).nullable(),
      exposureTimeMode,
      explicitXBin: binning,
      explicitYBin: binning,
      explicitWavelengthDithers: list(quantity(NANOMETRES, z.number())).nullable(),
      explicitTelescopeConfigs: passedOn().nullable(),
      acquisition: passedOn(),
      ...readout,
    });
  return oneOf({
    gmosNorthImaging: imaging(choices.NORTH_FILTERS),
    gmosSouthImaging: imaging(choices.SOUTH_FILTERS),
    gmosNorthLongSlit: longSlit(choices.NORTH_GRATINGS, choices.NORTH_FILTERS),
    gmosSouthLongSlit: longSlit(choices.SOUTH_GRATINGS, choices.SOUTH_FILTERS),
  });
}

function observationSchema(choice: Choice) {
  const window = z.strictObject({
    inclusion: z.enum(["INCLUDE", "EXCLUDE"]).default("INCLUDE"),
    startUtc: timeField(),
    end: partial({
      atUtc: timeField(),
      after: timeSpan(),
      repeat: z.strictObject({ period: timeSpan(), times: count().optional() }),
    }).optional(),
  });
  return partial({
    subtitle: text(),
    observerNotes: text().nullable(),
    scienceBand: choice(["BAND1", "BAND2", "BAND3", "BAND4"]),
    priority: choice(["LOW", "MEDIUM", "HIGH"]),
    observingMode: modeSchema(choice),
    constraintSet: partial({
      imageQuality: choice(choices.IMAGE_QUALITIES),
      cloudExtinction: choice(choices.CLOUD_EXTINCTIONS),
      skyBackground: choice(["DARKEST", "DARK", "GRAY", "BRIGHT"]),
      waterVapor: choice(["VERY_DRY", "DRY", "MEDIAN", "WET"]),
      elevationRange: oneOf({
        airMass: partial({ min: between(1, 3), max: between(1, 3) }),
        hourAngle: partial({ minHours: between(-5, 5), maxHours: between(-5, 5) }),
      }),
    }),
    schedulingConstraints: partial({
      tooActivation: choice(["NONE", "RAPID", "INTERRUPTING"]),
      schedulingMode: choice(["UNCONSTRAINED", "NO_SPLITTING", "UNINTERRUPTIBLE"]),
      timingWindows: list(window),
    }),
    posAngleConstraint: partial({ mode: choice(choices.ANGLE_MODES), angle: passedOn() }),
    scienceRequirements: partial({
      exposureTimeMode: exposureSchema(),
      spectroscopy: passedOn(),
      imaging: passedOn(),
    }),
    attachments: list(text()),
  });
}

const build = (choice: Choice) =>
  z.strictObject({
    program: named(PROGRAM, "G-2027A-0123-Q or p-1a2").optional(),
    template: named(OBSERVATION, "G-2027A-0123-Q-0001 or o-3b4").optional(),
    target: z.preprocess(fromCoreTarget, targetSchema(choice)),
    observation: observationSchema(choice),
  });

type Schema = ReturnType<typeof build>;
let [known, open]: (Schema | undefined)[] = [];

/** Takes only the choices that GPP was known to have. */
export function requestSchema(): Schema {
  known ??= build((values) => z.enum(values));
  return known;
}

/** Takes any choice, so that one which GPP has gained can still be sent. */
export function openSchema(): Schema {
  open ??= build(text);
  return open;
}

/** The JSON Schema with which an editor completes a request file. */
export const requestJsonSchema = (): object =>
  editorSchema(requestSchema(), "A request for Gemini");

/** A request whose fields have been read. */
export type Fields = z.output<Schema>;
export type Observation = Fields["observation"];
export type Window = NonNullable<
  NonNullable<Observation["schedulingConstraints"]>["timingWindows"]
>[number];
