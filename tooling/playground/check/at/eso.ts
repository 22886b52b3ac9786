import { eso, starterRequest } from "@aeon/eso";
import { INSTRUMENT_NAMES } from "../../../../packages/eso/src/facts/sites.ts";
import type { Observatory } from "../observatory.ts";

export const atEso: Observatory = {
  requests: eso().requests,
  instruments: INSTRUMENT_NAMES,
  usual: "FORS2",
  starter: (instrument, now) => starterRequest(instrument, { now }),
};
