import { ConfigurationError, readSetting } from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import type { Parcel } from "../check/parcel.ts";
import { SERVICE } from "../facts/site.ts";
import { bytesOf } from "../request/attachments.ts";
import { proposalCodeField } from "../request/schema.ts";
import type { Connection } from "./connection.ts";

/** Without its slash, this is a redirect. */
export const SUBMISSIONS = "submissions/";

export const receiptSchema = () => z.looseObject({ submission_identifier: z.string().min(1) });

export const usualProposal = ({ options }: Connection): string | undefined =>
  options.proposal ?? readSetting(SERVICE, "PROPOSAL", options.env);

export function proposalOf(connection: Connection, given: string | undefined): string {
  const code = given ?? usualProposal(connection);
  if (code !== undefined) return parseInput(proposalCodeField(), code, SERVICE);
  throw new ConfigurationError(
    "No proposal is named. Set AEON_SALT_PROPOSAL, or give the request a proposalCode.",
    { service: SERVICE },
  );
}

/** The form that SALT takes: a zip of these files, and the proposal's code. */
export async function formOf(
  proposal: string,
  files: Record<string, Uint8Array>,
): Promise<FormData> {
  const { zipSync } = await import("fflate");
  const form = new FormData();
  form.set("proposal_code", proposal);
  // Charts and masks are packed already.
  const zip = new Uint8Array(zipSync(files, { level: 0 }));
  form.set("proposal", new Blob([zip], { type: "application/zip" }), "proposal.zip");
  return form;
}

export function filesOf(parcel: Parcel, codes: readonly string[]): Record<string, Uint8Array> {
  const { xml, files } = parcel.write(codes);
  const included = files.map(({ file, base64 = "" }) => [file, bytesOf(base64)]);
  return { ...Object.fromEntries(included), "Blocks.xml": new TextEncoder().encode(xml) };
}
