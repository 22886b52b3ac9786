import { createQueue, type Journal } from "@aeon/core";

/** What outlives a process: the journal's pages, and the turns at its locks. */
export class Disk {
  readonly pages = new Map<string, string>();
  readonly inTurn = createQueue();
}

const never = new Promise<never>(() => {});

/** A run that dies at a chosen step, as under SIGKILL: no `catch` or `finally` of it runs. */
export class Mortal {
  /** Resolves with the name of the step at which it died. */
  readonly death: Promise<string>;
  #die: (step: string) => void = () => {};
  #stepsLeft: number;

  constructor(steps: number) {
    this.#stepsLeft = steps;
    this.death = new Promise((resolve) => {
      this.#die = resolve;
    });
  }

  /** Does something that reaches the outside. It can die just before, and just after. */
  async step<Result>(name: string, act: () => Result | Promise<Result>): Promise<Result> {
    await this.#pass(`before ${name}`);
    try {
      return await act();
    } finally {
      await this.#pass(`after ${name}`);
    }
  }

  #pass(step: string): Promise<never> | undefined {
    if (this.#stepsLeft-- > 0) return undefined;
    this.#die(step);
    return never;
  }

  /** @param ready - Awaited before each lock. */
  journalOn({ pages, inTurn }: Disk, ready: () => Promise<unknown>): Journal {
    return {
      place: "memory",
      read: (name) => this.step("a read", () => pages.get(name)),
      write: (name, text) =>
        this.step(`writing ${stageOf(text)}`, () => void pages.set(name, text)),
      exclusively: async (name, work) => {
        await ready();
        return new Promise((resolve, reject) => {
          // The lock is let go when the work ends, or its holder dies.
          inTurn(name, () => Promise.race([work().then(resolve, reject), this.death]));
        });
      },
    };
  }
}

/** What a write does to its entry. */
function stageOf(text: string): string {
  const { request, entries } = JSON.parse(text);
  if (request) return "a key";
  const [{ closed, receipt, lostAt } = {}] = entries;
  return closed ? "the close" : receipt ? "the receipt" : lostAt ? "the loss" : "the entry";
}
