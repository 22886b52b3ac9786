import type { Drafting, OcsFacility } from "@aeon/ocs";
import type { Observatory } from "../observatory.ts";

export const atPortal = ({
  requests,
  catalogue,
  starter,
}: OcsFacility & Drafting): Observatory => ({
  requests,
  instruments: Object.keys(catalogue.instruments),
  starter: (instrument, now) => starter(instrument, {}, { now }),
});
