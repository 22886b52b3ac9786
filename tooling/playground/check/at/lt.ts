import { lt, starterRequest } from "@aeon/lt";
import { INSTRUMENT_NAMES } from "../../../../packages/lt/src/facts/instruments.ts";
import { isDocument } from "../../../../packages/lt/src/request/body.ts";
import { parseRtml } from "../../../../packages/lt/src/request/rtml/parse.ts";
import { readRtml } from "../../../../packages/lt/src/request/rtml/read.ts";
import type { Observatory } from "../observatory.ts";

export const atLt: Observatory = {
  requests: lt().requests,
  instruments: INSTRUMENT_NAMES,
  starter: (instrument) => starterRequest(instrument),
  read: (name, text) =>
    isDocument(text)
      ? { name, value: text, locate: readRtml(parseRtml(text, name)).locate }
      : undefined,
};
