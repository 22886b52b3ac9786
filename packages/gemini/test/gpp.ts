import { buildSchema, introspectionFromSchema } from "graphql";

/** A call of Aeon's, as it goes on the wire. */
export interface Call {
  query: string;
  operationName?: string;
  variables: {
    id?: string;
    name?: string;
    marked?: string;
    state?: string;
    programId?: string;
    programReference?: string;
    observationId?: string;
    observationReference?: string;
    SET?: {
      name?: string;
      subtitle?: string;
      targetEnvironment?: { asterism: string[] };
      schedulingConstraints?: { tooActivation?: string };
    };
  };
}

interface Stored {
  id: string;
  /** A target's name, or an observation's subtitle. */
  label: string | undefined;
  isDeleted?: boolean;
}

interface Observation extends Stored {
  state: string;
  isUrgent: boolean;
  asterism: string[];
  /** How many more looks find it still being calculated, and showing `staleState`. */
  busyLooks: number;
  staleState: string;
  triggers: { id: string; status: string; resolutionReason?: string }[];
}

export const PROGRAM = "G-2027A-0123-Q";
export const TEMPLATE = `${PROGRAM}-0001`;

export const refusal = (message: string, tag = "invalid_argument"): object => ({
  errors: [{ message, extensions: { odb_error: { "odb_error.tag": tag } } }],
});

const present = <One extends Stored>(all: One[]): One[] => all.filter((one) => !one.isDeleted);
const idsOf = (all: Stored[]): object[] => all.map(({ id }) => ({ id }));

/** A stand-in for GPP with one programme and one template. It knows Aeon's operations by name. */
export class Gpp {
  readonly calls: Call[] = [];
  readonly #targets: Stored[] = [];
  readonly #observations: Observation[] = [];
  /** How many looks a calculation takes. */
  busyLooks = 0;
  /** Makes every observation UNDEFINED. */
  fault: string | undefined;

  get targets(): Stored[] {
    return present(this.#targets);
  }

  get observations(): Observation[] {
    return present(this.#observations);
  }

  addTarget(label: string | undefined): string {
    const id = `t-${101 + this.#targets.length}`;
    this.#targets.push({ id, label });
    return id;
  }

  decline(): void {
    for (const one of this.observations.filter(({ state }) => state === "READY")) {
      one.state = "DEFINED";
      for (const trigger of one.triggers)
        Object.assign(trigger, { status: "DECLINED", resolutionReason: "Clouds." });
    }
  }

  #addObservation({ SET = {} }: Call["variables"]): string {
    const id = `o-${101 + this.#observations.length}`;
    this.#observations.push({
      id,
      label: SET.subtitle,
      state: this.fault ? "UNDEFINED" : "DEFINED",
      isUrgent: (SET.schedulingConstraints?.tooActivation ?? "NONE") !== "NONE",
      asterism: SET.targetEnvironment?.asterism ?? [],
      busyLooks: this.busyLooks,
      staleState: "UNDEFINED",
      triggers: [],
    });
    return id;
  }

  #standing(one: Observation | undefined): object {
    if (!one) return { observation: null, tooTriggers: { matches: [] } };
    const isBusy = one.busyLooks-- > 0;
    const state = isBusy ? one.staleState : one.state;
    const value = {
      state,
      validTransitions: state === "DEFINED" ? ["INACTIVE", "READY"] : ["INACTIVE"],
      validationErrors:
        this.fault && !isBusy ? [{ code: "ITC_ERROR", messages: [this.fault] }] : [],
    };
    const workflow = { calculationState: isBusy ? "PENDING" : "READY", value };
    const existence = one.isDeleted ? "DELETED" : "PRESENT";
    return {
      observation: { id: one.id, existence, reference: null, workflow },
      tooTriggers: { matches: one.triggers },
    };
  }

  #setState(one: Observation | undefined, state = ""): object {
    const from = state === "READY" ? ["DEFINED", state] : ["UNDEFINED", "DEFINED", "READY", state];
    if (!one || one.isDeleted || !from.includes(one.state)) {
      return refusal(`Cannot go from ${one?.state} to ${state}.`, "invalid_workflow_transition");
    }
    if (state === "READY" && one.state !== state && one.isUrgent) {
      one.triggers.push({ id: `too-${one.triggers.length + 1}`, status: "REQUESTED" });
    }
    Object.assign(one, { state, staleState: one.state, busyLooks: this.busyLooks });
    return { data: { set: { state } } };
  }

  answer(body: string): object {
    const call: Call = JSON.parse(body);
    this.calls.push(call);
    const { operationName = "Introspection", variables: given } = call;
    const observation = this.#observations.find(({ id }) => id === given.id);
    const kind = operationName.endsWith("Target") ? this.targets : this.observations;
    const update = (change: object): object => ({
      updated: {
        all: idsOf(
          kind.filter(({ id }) => id === given.id).map((one) => Object.assign(one, change)),
        ),
      },
    });
    const find = (): object => ({
      found: { matches: idsOf(kind.filter(({ label }) => label === given.marked)) },
    });
    const create = (): object => ({ made: { one: { id: this.#addObservation(given) } } });
    const programs: Record<string, string> = {
      [PROGRAM]: "p-100",
      "p-100": "p-100",
      "p-200": "p-200",
    };
    const programId = programs[given.programId ?? given.programReference ?? ""];
    const isTemplate = given.observationId === "o-100" || given.observationReference === TEMPLATE;
    const estimate = { total: { total: { seconds: "1234.5" } } };
    const answers: Record<string, () => object> = {
      Introspection: () =>
        introspectionFromSchema(buildSchema("type Query { a: Int } type Mutation { a: Int }")),
      AnyProgram: () => ({ programs: { matches: [{ id: "p-100" }] } }),
      Program: () => ({ program: programId ? { id: programId } : null }),
      Locate: () => ({
        observation: isTemplate ? { id: "o-100", program: { id: "p-100" } } : null,
      }),
      CreateTarget: () => ({ made: { one: { id: this.addTarget(given.SET?.name) } } }),
      CreateObservation: create,
      CloneObservation: create,
      FindTarget: find,
      FindObservation: find,
      NameTarget: () => update({ label: given.name }),
      DeleteTarget: () => update({ isDeleted: true }),
      DeleteObservation: () => update({ isDeleted: true }),
      Standing: () => this.#standing(observation),
      Duration: () => ({ observation: { execution: { digest: { value: { estimate } } } } }),
    };
    if (operationName === "SetState") return this.#setState(observation, given.state);
    return { data: answers[operationName]?.() };
  }
}
