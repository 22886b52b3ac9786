import { type CheckOptions, InvalidRequestError, type Request } from "@aeon/core";
import { createReport, isUnknownKey, requireValid, resolveWindow } from "@aeon/core/requests";
import { semesterRange } from "../facts/semester.ts";
import { SERVICE } from "../facts/site.ts";
import type { Attachment } from "../request/attachments.ts";
import { type Inspected, inspectBody, type LooseRequest } from "../request/inspect.ts";
import type { CheckedBlock, SaltRequest } from "../request/schema.ts";
import { coreTarget } from "../request/target.ts";
import { defaultSemester } from "../request/times.ts";
import { writeBlocks } from "../request/write/blocks.ts";
import { checkTarget } from "./block.ts";
import { missingFiles } from "./files.ts";
import { reporterAt } from "./setup.ts";

/** A request whose fields are sound, as it will be sent. */
export interface Parcel {
  proposalCode: string | undefined;
  semester: string;
  /** A block that names no code is given one when it is written. */
  blocks: { name: string; code?: string | undefined }[];
  write(codes: readonly string[]): { xml: string; files: Attachment[] };
}

function requireSound({ request, issues }: Inspected): LooseRequest {
  const malformed = issues.filter((issue) => !isUnknownKey(issue));
  if (malformed.length > 0) throw new InvalidRequestError(malformed, { service: SERVICE });
  return request as LooseRequest;
}

const semesterOf = ({ semester, blocks, proposalCode }: LooseRequest, now: Date): string =>
  semester ??
  defaultSemester(
    blocks.flatMap(({ windows }) => windows),
    now,
    proposalCode,
  );

/** The text is sent as UTF-8, whatever it was saved as. */
const asUtf8 = (xml: string): string =>
  xml.trimStart().replace(/^(<\?xml[^>]*?encoding\s*=\s*["'])[^"']*/, "$1UTF-8");

/** A Blocks.xml needs no more than its semester and its blocks' names and codes, so SALT may judge the rest. */
function documentParcel(
  { request, issues }: Inspected,
  document: NonNullable<Inspected["document"]>,
): Parcel {
  const { proposalCode, semester = "", blocks = [] } = request ?? {};
  const vital = issues.filter(({ path }) =>
    /^(proposalCode|semester|blocks(,\d+,(name|code))?)$/.test(path.join()),
  );
  if (vital.length > 0) throw new InvalidRequestError(vital, { service: SERVICE });
  const files = document.files.filter(({ file }) => document.reading.paths.includes(file));
  return {
    proposalCode,
    semester,
    blocks: blocks.map((block) => ({ name: block?.name ?? "", code: block?.code ?? "" })),
    write: () => ({ xml: asUtf8(document.xml), files }),
  };
}

/** @throws InvalidRequestError if a field is malformed or a file is missing. */
export function parcelOf(body: unknown, now: Date, usualProposal?: string): Parcel {
  const inspected = inspectBody(body, usualProposal);
  const missing = missingFiles(inspected);
  if (missing.length > 0) throw new InvalidRequestError(missing, { service: SERVICE });
  if (inspected.document) return documentParcel(inspected, inspected.document);
  const request = requireSound(inspected);
  const blocks = request.blocks as CheckedBlock[];
  requirePlaces(blocks);
  const semester = semesterOf(request, now);
  const write: Parcel["write"] = (codes) =>
    writeBlocks(
      semester,
      blocks.map((block, index) => ({ ...block, code: codes[index] })),
      now,
    );
  return { proposalCode: request.proposalCode, semester, blocks, write };
}

/** Even without the check, no block may go out with a place that its user did not give. */
function requirePlaces(blocks: readonly CheckedBlock[]): void {
  const report = createReport();
  for (const [index, { target }] of blocks.entries()) {
    checkTarget(target, reporterAt(report, ["blocks", index, "target"]));
  }
  requireValid(report.verdict([]), SERVICE);
}

export function readRequest(
  body: SaltRequest,
  { now = new Date() }: CheckOptions = {},
  usualProposal?: string,
): Request<SaltRequest> {
  const request = requireSound(inspectBody(body, usualProposal));
  const whole = semesterRange(semesterOf(request, now));
  return {
    body,
    targets: request.blocks.flatMap(({ target }) => (target && coreTarget(target)) ?? []),
    windows: request.blocks.flatMap(({ windows }) =>
      windows.length > 0 ? windows.map((window) => resolveWindow(window, now)) : whole,
    ),
  };
}

/**
 * The Blocks.xml of a request, and the files that its zip would hold beside it. Nothing is sent.
 * @example
 * ```ts
 * import { type Block, blocksXml } from "@aeon/salt";
 *
 * const images: Block = {
 *   name: "M83 in r",
 *   priority: 2,
 *   target: { name: "M83", ra: "13:37:01", dec: "-29:51:57", magnitude: { min: 7.5 } },
 *   instrument: { name: "Salticam", exposures: [{ filter: "SDSS r'", exposureTimeS: 60 }] },
 * };
 * console.log(blocksXml({ semester: "2026-2", blocks: [images] }).xml);
 * ```
 * @throws InvalidRequestError if a field is malformed or a file is missing.
 */
export function blocksXml(
  request: SaltRequest,
  { now = new Date() }: Pick<CheckOptions, "now"> = {},
): { xml: string; files: Attachment[] } {
  const parcel = parcelOf(request, now);
  return parcel.write(parcel.blocks.map(({ code }) => code ?? crypto.randomUUID()));
}
