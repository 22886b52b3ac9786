import {
  type AngleInput,
  type NameFit,
  parseDec,
  parseRa,
  parseTime,
  type TimeInput,
  transientName,
} from "@aeon/core";
import { parsedBy, parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "./facts.ts";

/** What to search for, in the server's own names. Give a cone, a name or a time. */
export interface TransientQuery {
  /** The centre of a cone: degrees, or sexagesimal hours. */
  ra?: AngleInput | undefined;
  /** The centre of a cone: degrees, decimal or sexagesimal. */
  dec?: AngleInput | undefined;
  /** The radius of a cone, in `units`. */
  radius?: number | undefined;
  /** Default `arcsec`. */
  units?: "arcsec" | "arcmin" | "deg" | undefined;
  /** The IAU's name, with or without its prefix. It must match whole. */
  objname?: string | undefined;
  /** A survey's name, such as `ZTF20acddzrd`. It must match whole. */
  internal_name?: string | undefined;
  /** Only what was made public since this time. */
  public_timestamp?: TimeInput | undefined;
}

/** `ZTF20acddzrd`, `ASASSN-14li`, `PS1-10jh`, and Rubin's numbers. */
const SURVEY_NAME = /^(?:[A-Za-z]{2,7}(?:\d?-)?\d{2}[a-z]{2,8}|LSST-[A-Z-]+\d+)$/;

/** The server's form of an IAU name, which has no prefix. Undefined for any other name. */
export const objnameOf = (name: string): string | undefined =>
  transientName(name) ?? /^FRB ?(\d{8}[A-Z]{1,3})$/.exec(name.toUpperCase())?.[1];

export function fit(name: string): NameFit {
  // Without a prefix, 2011fe may be the asteroid 2011 FE.
  if (objnameOf(name)) return /^\d{4}[a-z]{2}$/.test(name) ? "possible" : "certain";
  return SURVEY_NAME.test(name) ? "certain" : "never";
}

const nameField = z.string().trim().min(1).max(200);

export const checkedName = (name: string): string =>
  parseInput(z.object({ name: nameField }), { name }, SERVICE).name;

const querySchema = z
  .strictObject({
    ra: parsedBy("angle", parseRa).optional(),
    dec: parsedBy("angle", parseDec).optional(),
    radius: z.number().positive().optional(),
    units: z.enum(["arcsec", "arcmin", "deg"]).optional(),
    objname: nameField.optional(),
    internal_name: nameField.optional(),
    public_timestamp: parsedBy("time", (time: TimeInput) => parseTime(time)).optional(),
  })
  .refine(
    ({ ra, dec, radius }) => new Set([ra, dec, radius].map((v) => v === undefined)).size < 2,
    {
      error: "A cone needs all of ra, dec and radius.",
    },
  )
  .refine(({ units: _, ...rest }) => Object.values(rest).some((value) => value !== undefined), {
    error: "Give a cone, a name or a time to search by.",
  });

/** @throws InvalidRequestError */
export function searchData(query: TransientQuery): object {
  const {
    units = "arcsec",
    objname,
    internal_name,
    public_timestamp,
    ...cone
  } = parseInput(querySchema, query, SERVICE);
  return {
    ...(cone.radius && { ...cone, units }),
    ...(objname && { objname: objnameOf(objname) ?? objname, objname_exact_match: 1 }),
    ...(internal_name && { internal_name, internal_name_exact_match: 1 }),
    public_timestamp: public_timestamp?.toISOString().slice(0, 19).replace("T", " "),
  };
}
