import { decField, numeric, raField, timeField } from "@aeon/core/schema";
import * as z from "zod";
import { SALTICAM_FILTERS } from "../facts/names.generated.ts";
import { attachmentFields, between, count, exposureTime, text, whole } from "./fields.ts";
import { type InstrumentSetup, setupSchema } from "./instruments/setup.ts";
import { type BlockTarget, targetSchema } from "./target.ts";

const MOST_BLOCKS = 1000;

const shaped = (pattern: RegExp, what: string) =>
  z.string().refine((value) => pattern.test(value), {
    error: ({ input }) => `${JSON.stringify(String(input).slice(0, 60))} is not ${what}.`,
    params: { code: "format" },
  });

export const proposalCodeField = () =>
  shaped(/^20\d\d-[123]-[A-Z][A-Z_]*[A-Z]-\d{3}$/, "a proposal code such as 2026-2-SCI-017");

const conditionsSchema = () =>
  z.strictObject({
    /** The worst sky to observe in. Default `Clear`. */
    transparency: z.enum(["Clear", "Thin cloud", "Thick cloud", "Any"]).default("Clear"),
    /** The lit part of the Moon while it is up, in percent. Default 100. */
    maxLunarPhasePercent: between(0, 100).default(100),
    /** The least distance from the Moon, in degrees. Default 30. */
    minMoonDeg: between(0, 180).default(30),
    /** The worst seeing, up to 9″. Default 2.5. */
    maxSeeingArcsec: numeric(z.number().positive().max(9)).default(2.5),
  });

const chartSchema = () =>
  z.strictObject({
    ...attachmentFields(),
    /** An image or PDF to attach. Give one of `file`, `url` and `imageServer`. */
    file: text().optional(),
    /** Where SALT can fetch the chart. */
    url: text().optional(),
    /** The survey from which SALT makes the chart, such as `POSS2/UKSTU Red`. */
    imageServer: text().optional(),
  });

const acquisitionSchema = () =>
  z.strictObject({
    /** Of Salticam's acquisition image. Default `Johnson V`. */
    filter: z.enum(SALTICAM_FILTERS).default("Johnson V"),
    /** Of that image, in seconds. Default 1. */
    exposureTimeS: exposureTime().default(1),
    /** On the sky, in degrees, or `parallactic`. Default: the observer's choice. */
    positionAngleDeg: z.union([between(-360, 360), z.literal("parallactic")]).optional(),
    /** Forbids turning the position angle by 180°. Default false. */
    fixedAngle: z.boolean().default(false),
    /** A star to acquire first, for a faint target. Default: none. */
    referenceStar: z
      .strictObject({
        /** J2000, in degrees or sexagesimal hours. */
        ra: raField(),
        /** J2000, in degrees. */
        dec: decField(),
      })
      .optional(),
    /** Asks for a focused acquisition image. Default false. */
    focusedImage: z.boolean().default(false),
  });

const windowSchema = () =>
  z.strictObject({
    /** Default: now. */
    start: timeField().optional(),
    /** When the window closes. */
    end: timeField(),
  });

export const blockSchema = () =>
  z.strictObject({
    /** As SALT's Web Manager will list it. */
    name: text(),
    /** SALT's block code. That of an existing block is meant to replace it. Default: a new one. */
    code: text().optional(),
    /** For the observer. */
    comments: text().optional(),
    /** Which of the proposal's allocations is charged, from 0 (highest) to 4. */
    priority: whole(0, 4),
    /** Among the proposal's blocks. Default `High`. */
    ranking: z.enum(["High", "Medium", "Low"]).default("High"),
    /** How often to observe it. Default 1. */
    visits: count().default(1),
    /** The most visits over all semesters. Default: no limit. */
    maxVisits: count().optional(),
    /** The least time between visits, in days. Default 0. */
    waitDays: numeric(z.number().min(0)).default(0),
    /** The name of one of the proposal's pools. Default: none. */
    pool: text().optional(),
    /** When the block leaves the queue. Default: with its semester. */
    expires: timeField().optional(),
    /** `Fast` has the raw data announced at once. Default `Normal`. */
    notification: z.enum(["Normal", "Fast", "User", "Complete"]).default("Normal"),
    /** What it observes. */
    target: targetSchema(),
    /** The sky that it needs. */
    conditions: conditionsSchema().prefault({}),
    /** When it may run. Default: all of the semester. */
    windows: z.array(windowSchema()).default([]),
    /** How the target is acquired. */
    acquisition: acquisitionSchema().prefault({}),
    /** Default: none, which SALT may not accept. */
    finderCharts: z.array(chartSchema()).default([]),
    /** The instrument and its exposures. */
    instrument: setupSchema(),
  });

export const requestSchema = () =>
  z.strictObject({
    /** Such as `2026-2-SCI-017`. Default: the client's `proposal`, or `AEON_SALT_PROPOSAL`. */
    proposalCode: proposalCodeField().optional(),
    /** Such as `2026-2`. Default: the one in the middle of the first open window, or else the present one or the proposal's, whichever is later. */
    semester: shaped(/^20\d\d-[12]$/, "a semester such as 2026-2").optional(),
    /** From 1 to 1,000 blocks. */
    blocks: z.array(blockSchema()).min(1).max(MOST_BLOCKS),
  });

export const documentSchema = () =>
  z.strictObject({
    /** The text of a Blocks.xml. It is sent as it is. */
    xml: z.string(),
    /** Such as `2026-2-SCI-017`. Default: the client's `proposal`, or `AEON_SALT_PROPOSAL`. */
    proposalCode: proposalCodeField().optional(),
    /** The files that its `Path` elements name, each under that path. */
    files: z.array(z.strictObject(attachmentFields())).default([]),
  });

/** One target with one instrument: what SALT schedules, and observes in one track. */
export interface Block extends z.input<ReturnType<typeof blockSchema>> {
  /** What it observes. */
  target: BlockTarget;
  /** The instrument and its exposures. */
  instrument: InstrumentSetup;
}

/** Blocks to add to a proposal. */
export interface BlockRequest extends z.input<ReturnType<typeof requestSchema>> {
  /** From 1 to 1,000 blocks. */
  blocks: Block[];
}

/** A Blocks.xml that another tool has written. */
export interface BlocksDocument extends z.input<ReturnType<typeof documentSchema>> {}

/** What can be checked and submitted. */
export type SaltRequest = BlockRequest | BlocksDocument;

export type CheckedBlock = z.output<ReturnType<typeof blockSchema>>;
