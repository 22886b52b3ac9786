import { type CallOptions, InvalidRequestError, RefusedError, ServiceError } from "@aeon/core";
import type { Step } from "@aeon/core/requests";
import * as z from "zod";
import { SERVICE } from "../facts/site.ts";
import type { Fields } from "../request/schema.ts";
import type { Connection } from "./connection.ts";
import { identified, locate, programIdOf } from "./observation.ts";

/** An observation on its way into GPP. Journals store it. */
export interface Draft {
  version: 1;
  request: Fields;
  /** Unique. It stands in the observation's subtitle, and at first in the target's name. */
  marker: string;
  startedAt: string;
  programId?: string;
  templateId?: string;
  targetId?: string;
  observationId?: string;
}

type Kind = "Target" | "Observation";

export function newDraft(request: Fields): Draft {
  const marker = `[aeon-${crypto.randomUUID().replaceAll("-", "").slice(-12)}]`;
  return { version: 1, request, marker, startedAt: new Date().toISOString() };
}

const markedName = (kind: Kind, { request, marker }: Draft): string =>
  `${(kind === "Target" ? request.target.name : request.observation.subtitle) ?? ""} ${marker}`.trim();

async function findMarked(
  { ask }: Connection,
  kind: Kind,
  draft: Draft,
  options: CallOptions = {},
): Promise<string | undefined> {
  const variables = { programId: draft.programId, marked: markedName(kind, draft) };
  const schema = z.object({ found: z.object({ matches: z.array(identified()) }) });
  return (await ask(`Find${kind}`, variables, schema, options)).found.matches[0]?.id;
}

async function findHome(
  connection: Connection,
  { request }: Draft,
  options: CallOptions,
): Promise<Partial<Draft>> {
  const { program, template } = request;
  const refusal = (message: string): InvalidRequestError =>
    new InvalidRequestError([{ severity: "error", code: "program", path: ["program"], message }], {
      service: SERVICE,
    });
  const programId = program && (await programIdOf(connection, program, options));
  if (!template) {
    if (programId) return { programId };
    throw refusal("Give a program, or a template to clone.");
  }
  const original = await locate(connection, template, options);
  if (programId && programId !== original.program.id) {
    throw refusal(
      `The template ${template} is not in ${program}, and its clone would not be either.`,
    );
  }
  return { programId: original.program.id, templateId: original.id };
}

function creationOf(kind: Kind, draft: Draft): [Parameters<Connection["ask"]>[0], object] {
  const { request, programId, templateId, targetId } = draft;
  const marked = markedName(kind, draft);
  if (kind === "Target")
    return ["CreateTarget", { programId, SET: { ...request.target, name: marked } }];
  const { targetEnvironment }: { targetEnvironment?: object; subtitle?: unknown } =
    request.observation;
  const SET = {
    ...request.observation,
    subtitle: marked,
    // A clone would point at its template's base position, whatever its target.
    targetEnvironment: {
      ...(templateId && { explicitBase: null }),
      ...targetEnvironment,
      asterism: [targetId],
    },
  };
  return templateId
    ? ["CloneObservation", { templateId, SET }]
    : ["CreateObservation", { programId, SET }];
}

function creating(connection: Connection, kind: Kind): Step<Draft> {
  const part = kind.toLowerCase();
  const noted = (id: string): Partial<Draft> => ({ [`${part}Id`]: id });
  const find: NonNullable<Step<Draft>["find"]> = async (draft, options) => {
    const id = await findMarked(connection, kind, draft, options);
    return id ? noted(id) : undefined;
  };
  return {
    name: `Creating the ${part}`,
    find,
    async run(draft, options) {
      const schema = z.object({ made: z.object({ one: identified() }) });
      try {
        const { made } = await connection.ask(...creationOf(kind, draft), schema, {
          ...options,
          safe: false,
          part,
        });
        return noted(made.one.id);
      } catch (error) {
        // GPP can report an error after the mutation has taken effect.
        const made =
          error instanceof RefusedError && (await find(draft, options).catch(() => undefined));
        if (made) return made;
        throw error;
      }
    },
  };
}

/** @returns Whether GPP changed it. It skips what it may not change. */
async function update(
  { ask }: Connection,
  name: "NameTarget" | `Delete${Kind}`,
  variables: { id: string | undefined; name?: string },
  options: CallOptions = {},
): Promise<boolean> {
  const schema = z.object({ updated: z.object({ all: z.array(identified()) }) });
  const { updated } = await ask(name, variables, schema, options);
  return updated.all.some(({ id }) => id === variables.id);
}

/**
 * The steps after which the observation exists. Names of targets are not unique, so ours is made
 * under a marked name: a colleague's target of the same name is then never taken for it.
 * @param isTrial - Leaves the marker in the name, since the target will be deleted.
 */
export function draftSteps(connection: Connection, isTrial = false): Step<Draft>[] {
  const naming: Step<Draft> = {
    name: "Naming the target",
    async run({ targetId: id, request }, options) {
      if (await update(connection, "NameTarget", { id, name: request.target.name }, options))
        return undefined;
      throw new RefusedError(`${SERVICE} no longer has the target ${id}.`, { service: SERVICE });
    },
  };
  return [
    {
      name: "Finding the programme",
      run: (draft, options) => findHome(connection, draft, options),
    },
    creating(connection, "Target"),
    ...(isTrial ? [] : [naming]),
    creating(connection, "Observation"),
  ];
}

/** Deletes the observation and then its target, also one whose id was never seen. */
async function remove(connection: Connection, draft: Draft): Promise<void> {
  const ids = { Observation: draft.observationId, Target: draft.targetId };
  for (const kind of ["Observation", "Target"] as const) {
    const id = ids[kind] ?? (await findMarked(connection, kind, draft));
    if (!id || (await update(connection, `Delete${kind}`, { id }))) continue;
    if (await findMarked(connection, kind, draft)) {
      throw new ServiceError(`${SERVICE} did not delete ${id}.`, { service: SERVICE });
    }
  }
}

/** Removes all that the steps have made. A failure says what a person must look for. */
export const removeDraft = (connection: Connection, draft: Draft): Promise<void> =>
  remove(connection, draft).catch((cause: Error) => {
    const left = [draft.observationId, draft.targetId, `anything marked ${draft.marker}`];
    const message = `${cause.message}\nIn Explore, delete ${left.filter(Boolean).join(" and ")}.`;
    throw new ServiceError(message, { service: SERVICE, cause });
  });
