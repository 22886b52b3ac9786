import type { Submission } from "@aeon/core";
import * as z from "zod";
import { semesterAt } from "../facts/semester.ts";
import { endingOf, issuesOf, type SubmissionLog } from "./progress.ts";

export const blockStatusSchema = () =>
  z.looseObject({
    /** `Active`, `On hold`, `Completed`, `Expired`, `Deleted`, `Superseded` or `Not set`. */
    value: z.string(),
    /** Why, if anyone said. */
    reason: z.string().nullish(),
  });

const summaryFields = () => ({
  /** SALT's id, which `status`, `cancel` and `release` take. */
  id: z.number(),
  /** The block's name. */
  name: z.string().optional(),
  /** Where the block stands. */
  status: blockStatusSchema().optional(),
  /** How many visits were asked for. */
  requested_observations: z.number().optional(),
});

export const proposalSchema = () =>
  z.looseObject({ blocks: z.array(z.looseObject(summaryFields())) });

export const blockRecordSchema = () =>
  z.looseObject({
    ...summaryFields(),
    /** The block code that it was submitted with. */
    code: z.string().nullish(),
    /** Such as `2026-2`. */
    semester: z.string().nullish(),
    /** Each attempt to observe a block with its code, also in other semesters. */
    block_visits: z
      .array(
        z.looseObject({
          /** The date on which the night began. */
          night: z.string(),
          /** `Accepted`, `Rejected` or `In queue`. */
          status: z.string(),
          /** Why it was rejected. */
          rejection_reason: z.string().nullish(),
        }),
      )
      .optional(),
  });

/** A block as SALT has it. Fields that are not listed here are kept. */
export interface BlockRecord extends z.output<ReturnType<typeof blockRecordSchema>> {}

/** What SALT said of a submission. */
export interface SaltDetail {
  /** Its blocks. Empty where they are not known. */
  blocks: BlockRecord[];
  /** The log of the submission, where that was followed. */
  log?: SubmissionLog | undefined;
}

const FINAL = ["Completed", "Expired", "Deleted", "Superseded"];

export const stateOf = ({ status }: BlockRecord): string => status?.value ?? "Not set";
export const isFinal = (block: BlockRecord): boolean => FINAL.includes(stateOf(block));

/** Visits are asked for by the semester, but SALT lists those of all semesters. */
export function acceptedVisits({ block_visits = [], semester }: BlockRecord): number {
  const isEarlier = (night: string): boolean => {
    const evening = new Date(`${night}T18:00:00Z`);
    return Number.isFinite(+evening) && semesterAt(evening) < (semester ?? "");
  };
  return block_visits.filter(({ status, night }) => status === "Accepted" && !isEarlier(night))
    .length;
}

function remarksOn(block: BlockRecord): string[] {
  const { id, block_visits = [] } = block;
  const visits = block_visits.map(
    ({ night, status, rejection_reason: why }) =>
      `Visit of block ${id} on ${night}: ${status}${why ? ` (${why})` : ""}.`,
  );
  const remark = {
    "On hold": `Block ${id} is on hold, not deleted: SALT has no way to cancel. "aeon salt release ${id}" (in code, requests.release) queues it again.`,
    Superseded: `Block ${id} was replaced by a newer version, which has another id and may be active. "aeon salt blocks" lists it.`,
  }[stateOf(block)];
  return remark ? [...visits, remark] : visits;
}

const warningsOf = (log: SubmissionLog | undefined): string[] =>
  log ? issuesOf(log).map(({ severity, message }) => `SALT's ${severity}: ${message}`) : [];

const noted = (lines: string[]): { note?: string } =>
  lines.length > 0 ? { note: lines.join("\n") } : {};

/** The id of several blocks is theirs, joined by commas. */
export function submissionOfBlocks(
  blocks: BlockRecord[],
  log?: SubmissionLog,
): Submission<SaltDetail> {
  const parts = blocks.map((block) => ({ id: block.id, state: stateOf(block) }));
  const [only, second] = parts;
  return {
    id: only && !second ? only.id : parts.map(({ id }) => id).join(","),
    state: [...new Set(parts.map(({ state }) => state))].join(", "),
    done: blocks.every(isFinal),
    ...(second && { parts }),
    ...noted([...warningsOf(log), ...blocks.flatMap(remarksOn)]),
    detail: { blocks, ...(log && { log }) },
  };
}

export function submissionOfLog(id: string, log: SubmissionLog): Submission<SaltDetail> {
  const ending = endingOf(log);
  const hint = `This is the id of the submission, not of a block. "aeon salt blocks PROPOSAL" lists the blocks' ids.`;
  return {
    id,
    state: log.status,
    done: ending !== "running",
    ...noted([...warningsOf(log), ...(ending === "successful" ? [hint] : [])]),
    detail: { blocks: [], log },
  };
}
