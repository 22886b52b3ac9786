import { salt, starterRequest } from "@aeon/salt";
import { INSTRUMENTS } from "../../../../packages/salt/src/facts/instruments.ts";
import { readDocument } from "../../../../packages/salt/src/request/read/document.ts";
import type { Observatory } from "../observatory.ts";

export const atSalt: Observatory = {
  requests: salt().requests,
  instruments: INSTRUMENTS,
  starter: (instrument, now) => starterRequest(instrument, { now }),
  read: (name, xml) =>
    /^\s*</.test(xml)
      ? { name, value: { xml, files: [] }, locate: readDocument(xml, name).locate }
      : undefined,
  lacksFile: ({ code }) => code === "no-file",
};
