import { eso, starterRequest } from "@aeon/eso";
import { INSTRUMENT_NAMES } from "../../../../packages/eso/src/facts/sites.ts";
import type { Observatory } from "../observatory.ts";

const TAKES_A_FILE = /^(ephemeris|findingCharts\/\d+|templates\/\d+\/files\/.+)$/;

export const atEso: Observatory = {
  requests: eso().requests,
  instruments: INSTRUMENT_NAMES,
  usual: "FORS2",
  starter: (instrument, now) => starterRequest(instrument, { now }),
  lacksFile({ path }, body) {
    if (!TAKES_A_FILE.test(path.join("/"))) return false;
    const value = path.reduce((parent, key) => Object(parent)[key], body);
    return typeof value === "string" && /^[^\n]+$/.test(value);
  },
};
