import { packDesignation, parseTime, type TimeInput, toJd } from "@aeon/core";
import { parsedBy } from "@aeon/core/schema";
import * as z from "zod";

/** NEOfixer's name of a telescope, which is usually its MPC code. */
export const siteField = z.string().trim().min(1).max(64);

/** No minor planet has a number of seven digits yet, but NEOCP names do. */
const toObjectId = (object: string | number): string =>
  /^\d{7}$/.test(`${object}`) ? `${object}` : packDesignation(object);

/** A designation in any form, sent packed. */
export const objectField = parsedBy("designation", toObjectId);

/** Any time, sent as the Julian date that NEOfixer wants. */
export const julianField = parsedBy("time", (time: TimeInput) =>
  time === "now" ? time : toJd(parseTime(time)).toFixed(6),
);
