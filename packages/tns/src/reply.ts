import { isRecord, ServiceError, type SiderealTarget } from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "./facts.ts";

/** A transient as a target. Its `name` has today's prefix, and its magnitude is that at discovery. */
export interface TransientTarget extends SiderealTarget {
  /** Its class, such as `SN Ia`. Absent until it is classified. */
  objectType?: string;
  /** z of the transient itself. */
  redshift?: number;
}

/** One object of the server. */
export interface Transient {
  /** The IAU's name without its prefix, such as `2023ixf`. */
  objname: string;
  /** Where it is, and how bright it was at discovery. */
  target: TransientTarget;
  /** When it was discovered. */
  discoveryTime: Date | undefined;
  /** What the surveys call it. */
  internalNames: string[];
  /** The name of its host galaxy. */
  hostName: string | undefined;
  /** Every field as the server sent it, with `photometry` and `spectra` if they were asked for. */
  record: Record<string, unknown>;
}

/** One result of a search. It has no coordinates: ask for the object. */
export interface TransientMatch {
  /** With its prefix, such as `SN 2023xrs`. */
  name: string;
  /** Without its prefix. */
  objname: string;
  /** The server's own number for it. */
  objid: number | undefined;
}

const optional = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);
const text = optional(z.string().trim().min(1));
const number = z.union([z.number(), z.string().trim().min(1).transform(Number).pipe(z.number())]);
const named = optional(z.object({ name: text }));

const objectSchema = z.object({
  objname: z.string(),
  name_prefix: text,
  radeg: number.pipe(z.number().min(0).max(360)),
  decdeg: number.pipe(z.number().min(-90).max(90)),
  object_type: named,
  redshift: optional(number),
  hostname: text,
  internal_names: text,
  discoverydate: text,
  discoverymag: optional(number),
  discmagfilter: named,
});

const matchesSchema = z.array(
  z.object({ objname: z.string(), prefix: text, objid: optional(number) }),
);

const fullName = (prefix: string | undefined, objname: string): string =>
  prefix ? `${prefix} ${objname}` : objname;

/** Until 2025 the contents stood one level deeper, under `reply`. */
export function contentsOf(body: unknown): unknown {
  const { data } = parseReply(z.object({ data: z.unknown() }), body, SERVICE);
  return isRecord(data) && "reply" in data ? data.reply : data;
}

/** An unknown object is a success, with message 110 in the place of its name. */
const isMiss = (record: Record<string, unknown>): boolean =>
  typeof record.objname !== "string" &&
  Object.values(record).some((field) => isRecord(field) && "110" in field);

/** Undefined if the server has no such object. */
export function readTransient(record: unknown): Transient | undefined {
  if (!isRecord(record)) {
    throw new ServiceError("The reply of tns holds no object.", { service: SERVICE });
  }
  if (isMiss(record)) return undefined;
  const fields = parseReply(objectSchema, record, SERVICE);
  const { objname, redshift, discoverymag: value } = fields;
  const discoveryMs = Date.parse(`${fields.discoverydate?.replace(" ", "T")}Z`);
  const discoveryTime = Number.isNaN(discoveryMs) ? undefined : new Date(discoveryMs);
  const [band, objectType] = [fields.discmagfilter?.name, fields.object_type?.name];
  const measured = discoveryTime && { time: discoveryTime.toISOString() };
  return {
    objname,
    target: {
      kind: "sidereal",
      name: fullName(fields.name_prefix, objname),
      raDeg: fields.radeg % 360,
      decDeg: fields.decdeg,
      // Bursts have a flux density in this field.
      ...(band &&
        value &&
        fields.name_prefix !== "FRB" && { magnitudes: [{ band, value, ...measured }] }),
      ...(objectType && { objectType }),
      ...(redshift !== undefined && { redshift }),
    },
    discoveryTime,
    internalNames: (fields.internal_names ?? "").split(/\s*,\s*/).filter(Boolean),
    hostName: fields.hostname,
    record,
  };
}

export function readMatches(contents: unknown): TransientMatch[] {
  return parseReply(matchesSchema, contents, SERVICE).map(({ objname, prefix, objid }) => ({
    name: fullName(prefix, objname),
    objname,
    objid,
  }));
}
