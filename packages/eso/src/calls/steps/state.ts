import { InvalidRequestError } from "@aeon/core";
import type { Finding, Step } from "@aeon/core/requests";
import { SERVICE } from "../../facts/sites.ts";
import type { EsoBlock } from "../../reply/records.ts";
import type { Fields } from "../../request/schema.ts";
import type { Connection } from "../connection.ts";

/** How far an OB has come. Journals store it, so its keys stay. */
export interface State {
  /** What the request's relative times count from. */
  now: string;
  /** The OB's name until it is filled in. No other has it, so a lost one can be found. */
  draftName: string;
  isVisitorMode: boolean;
  /** What the run shows to be doubtful in the request. */
  doubts?: Finding[];
  /** Where the OB goes: the top of the run, until its folder is known. */
  containerId: number;
  /** Whether the request's folder was missing, so that it is ours to remove. */
  needsFolder: boolean;
  madeFolderId?: number;
  /** Before a copy is made: the name of its original, and the OBs that are there already. */
  before?: { name: string; obIds: number[] };
  obId?: number;
  /** What a copy came with. */
  inherited?: { templates: { templateId: number; templateName: string }[]; charts: number };
  /** Those of the request's templates so far. */
  templateIds: number[];
  verdict?: { observable: boolean; messages: string[] };
  executionTimeS?: number;
  block?: EsoBlock;
}

export type Steps = Step<State>[];

/** What the steps work with. */
export interface Job {
  connection: Connection;
  request: Fields;
  allowUnknown: boolean | undefined;
}

export const blockPath = ({ obId }: State, part = ""): string => `obsBlocks/${obId}${part}`;

/** @throws InvalidRequestError if there are any. */
export function refuse(findings: Finding[]): void {
  if (findings.length === 0) return;
  const issues = findings.map((finding) => ({ ...finding, severity: "error" as const }));
  throw new InvalidRequestError(issues, { service: SERVICE });
}

/** A step that is safe to repeat, and learns nothing. */
export const repeatable = (
  name: string,
  act: (...given: Parameters<Step<State>["run"]>) => Promise<void>,
): Step<State> => ({
  name,
  run: (state, call) => act(state, call).then(() => undefined),
});
