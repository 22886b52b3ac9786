import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/sites.ts";

/** An observing run: one instrument's share of a programme. */
export interface EsoRun {
  /** The id by which the API knows it. */
  runId: number;
  /** The id by which people know it, such as `116.28N5.001`. */
  progId: string;
  /** Such as `FORS2`. */
  instrument: string;
  /** The id of its top folder. */
  containerId: number;
  /** All else that ESO sent, such as `mode`, `isToO`, `ipVersion`, `validFrom` and `validTo`. */
  [key: string]: unknown;
}

/** An entry of a folder, or a folder itself. */
export interface EsoItem {
  /** Such as `OB`, `CB`, `Folder` or `Group`. */
  itemType: string;
  /** Its name, which need not be unique. */
  name: string;
  /** The id of an OB. */
  obId?: number | undefined;
  /** The status of an OB. */
  obStatus?: string | undefined;
  /** The id of a folder or another container. */
  containerId?: number | undefined;
  /** All else that ESO sent. */
  [key: string]: unknown;
}

/** An observation block as ESO keeps it. */
export interface EsoBlock {
  /** Its id. */
  obId: number;
  /** Its name. */
  name: string;
  /** One character, such as `P` for partly defined, `D` for defined or `C` for completed. */
  obStatus: string;
  /** All else that ESO sent, such as `runId`, `parentContainerId`, `target` and `constraints`. */
  [key: string]: unknown;
}

/** A template as it stands in an OB. */
export interface StoredTemplate {
  templateId: number;
  templateName: string;
  parameters: { name: string; type?: unknown; value?: unknown }[];
}

export type Reader<Value> = (json: unknown) => Value;

/** Builds its schema at the first reply, so that an offline check does not pay for it. */
export function reader<Value>(build: () => z.ZodType<Value>): Reader<Value> {
  let schema: z.ZodType<Value> | undefined;
  return (json) => {
    schema ??= build();
    return parseReply(schema, json, SERVICE);
  };
}

export const optional = <Value>(schema: z.ZodType<Value>) =>
  schema
    .nullish()
    .transform((value) => value ?? undefined)
    .optional();

const run = () =>
  z.looseObject({
    runId: z.number(),
    progId: z.string(),
    instrument: z.string(),
    containerId: z.number(),
  });
const item = () =>
  z.looseObject({
    itemType: z.string(),
    name: z.string(),
    obId: optional(z.number()),
    obStatus: optional(z.string()),
    containerId: optional(z.number()),
  });
const templateHead = () => z.looseObject({ templateId: z.number(), templateName: z.string() });

export const readRun: Reader<EsoRun> = reader(run);
export const readRuns: Reader<EsoRun[]> = reader(() => z.array(run()));
export const readItem: Reader<EsoItem> = reader(item);
export const readItems: Reader<EsoItem[]> = reader(() => z.array(item()));
export const readNewFolder = reader(() => z.object({ containerId: z.number() }));
export const readNewBlock = reader(() => z.object({ obId: z.number() }));
export const readBlock: Reader<EsoBlock> = reader(() =>
  z.looseObject({ obId: z.number(), name: z.string(), obStatus: z.string() }),
);
export const readTemplateHead = reader(templateHead);
export const readTemplateHeads = reader(() => z.array(templateHead()));
export const readTemplate: Reader<StoredTemplate> = reader(() =>
  templateHead().extend({ parameters: z.array(z.looseObject({ name: z.string() })) }),
);
export const readList = reader(() => z.array(z.unknown()));
export const readToken = reader(() => z.object({ access_token: z.string().min(1) }));
export const readVerdict = reader(() =>
  z.object({ observable: z.boolean(), messages: optional(z.array(z.unknown())) }),
);
