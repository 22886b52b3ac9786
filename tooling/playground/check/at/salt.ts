import { salt } from "@aeon/salt";
import { INSTRUMENTS } from "../../../../packages/salt/src/facts/instruments.ts";
import { readDocument } from "../../../../packages/salt/src/request/read/document.ts";
import { starter } from "../../../../packages/salt/src/request/starter.ts";
import type { Observatory } from "../observatory.ts";

export const atSalt: Observatory = {
  requests: salt().requests,
  instruments: INSTRUMENTS,
  starter,
  read: (name, xml) =>
    /^\s*</.test(xml)
      ? { name, value: { xml, files: [] }, locate: readDocument(xml, name).locate }
      : undefined,
};
