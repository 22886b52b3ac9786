import { InputError, type Issue, isRecord } from "@aeon/core";
import { inspect, type Salvaged } from "@aeon/core/schema";
import * as z from "zod";
import type { Attachment } from "./attachments.ts";
import { count } from "./fields.ts";
import { setupSchema } from "./instruments/setup.ts";
import { type Reading, readDocument } from "./read/document.ts";
import { blockSchema, documentSchema, requestSchema } from "./schema.ts";
import { targetSchema } from "./target.ts";

/** A block of a Blocks.xml can have several setups, and parts that Aeon cannot read. */
const looseBlockSchema = () =>
  blockSchema().extend({
    target: targetSchema().optional(),
    instrument: setupSchema().optional(),
    laterSetups: z.array(setupSchema()).optional(),
    /** How often each setup is run. */
    iterations: z.array(count().default(1)).optional(),
  });

const buildSchemas = () => ({
  request: requestSchema(),
  document: documentSchema(),
  content: requestSchema().extend({ blocks: z.array(looseBlockSchema()).min(1) }),
});

let built: ReturnType<typeof buildSchemas> | undefined;

export function schemas(): ReturnType<typeof buildSchemas> {
  built ??= buildSchemas();
  return built;
}

export type LooseBlock = z.output<ReturnType<typeof looseBlockSchema>>;
export type LooseRequest = z.output<ReturnType<typeof buildSchemas>["content"]>;

/** What could be read of a body of either kind. */
export interface Inspected {
  request: Salvaged<LooseRequest> | undefined;
  issues: Issue[];
  /** Only for a Blocks.xml. */
  document?: { xml: string; files: Attachment[]; reading: Reading };
}

function inspectDocument(body: unknown): Inspected {
  const outer = inspect(schemas().document, body);
  const { xml, proposalCode, files = [] } = outer.value ?? {};
  if (xml === undefined) return { request: undefined, issues: outer.issues };
  try {
    const reading = readDocument(xml);
    const { value, issues } = inspect(schemas().content, reading.request);
    const faulty = new Set(reading.issues.map(({ path }) => path.join("/")));
    const further = issues.filter(({ path }) => !faulty.has(path.join("/")));
    const given = files.filter((one): one is Attachment => one?.file !== undefined);
    return {
      request: { ...value, proposalCode },
      issues: [...outer.issues, ...reading.issues, ...further],
      document: { xml, files: given, reading },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const issue: Issue = { severity: "error", code: "xml", path: ["xml"], message: error.message };
    return { request: undefined, issues: [issue] };
  }
}

const pointToBuilder = (issue: Issue): Issue =>
  issue.path.slice(-2).join() === "target,kind"
    ? { ...issue, suggestion: "For a core Target, make the block with block({ target, … })." }
    : issue;

function inspectBlocks(body: unknown): Inspected {
  const { value, issues } = inspect(schemas().request, body);
  return { request: value, issues: issues.map(pointToBuilder) };
}

/** @param usualProposal - The client's, for a body that names none. */
export function inspectBody(body: unknown, usualProposal?: string): Inspected {
  const inspected = isRecord(body) && "xml" in body ? inspectDocument(body) : inspectBlocks(body);
  if (inspected.request) inspected.request.proposalCode ??= usualProposal;
  return inspected;
}
