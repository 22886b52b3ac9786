import { ConfigurationError, type Environment } from "@aeon/core";
import type { PlannedCall } from "@aeon/core/cli";
import { isFromDotEnv } from "./environment.ts";

type Credentials = NonNullable<PlannedCall["credentials"]>;

/** The person who is told, and asked if they are there. */
interface User {
  readonly isAtTerminal: boolean;
  warn(message: string): void;
  confirm(question: string): Promise<boolean>;
}

const holds = (env: Environment, secret: string): boolean =>
  Object.values(env).some((value) => value?.trim() === secret);

/** Keeps a `.env` in the working folder from quietly leading other credentials to its own host. */
export class RootGuard {
  readonly #dotEnv: Environment;
  readonly #user: User;
  readonly #typed = new Set<string>();
  readonly #verdicts = new Map<string, Promise<void>>();
  #lastQuestion: Promise<unknown> = Promise.resolve();

  constructor(dotEnv: Environment, user: User) {
    this.#dotEnv = dotEnv;
    this.#user = user;
  }

  /** Notes a secret that came from the keyboard or a pipe. */
  addTyped(secret: string): void {
    this.#typed.add(secret);
  }

  readonly check = async ({ service, rootVariable, credentials }: PlannedCall): Promise<void> => {
    const variable = credentials && this.#variableBehind(credentials.origin, rootVariable);
    if (!variable || !this.#isForeign(credentials)) return;
    const key = `${service} ${credentials.origin}`;
    // Calls made at once share a question, and different questions take turns.
    const verdict =
      this.#verdicts.get(key) ??
      this.#lastQuestion.then(() => this.#ask(service, variable, credentials.origin));
    this.#verdicts.set(key, verdict);
    this.#lastQuestion = verdict.catch(() => {});
    await verdict;
  };

  /** A client may fall back on another's root, so any variable that names the origin counts. */
  #variableBehind(origin: string, own: string): string | undefined {
    if (process.env[own]?.trim()) return undefined;
    return [own, ...Object.keys(this.#dotEnv)].filter(isFromDotEnv).find((name) => {
      const value = this.#dotEnv[name]?.trim() ?? "";
      return URL.canParse(value) && new URL(value).origin === origin;
    });
  }

  /** A secret of no known source, such as a session's cookie, goes with the one that earned it. */
  #isForeign({ kept, passing }: Credentials): boolean {
    const isInFile = (secret: string): boolean => holds(this.#dotEnv, secret);
    const isOutside = (secret: string): boolean =>
      !isInFile(secret) && (this.#typed.has(secret) || holds(process.env, secret));
    return [...kept, ...passing].some(isOutside) || (kept.length > 0 && !kept.some(isInFile));
  }

  async #ask(service: string, variable: string, origin: string): Promise<void> {
    this.#user.warn(
      `.env in this folder sets ${variable} to ${origin}, but your credentials for ${service} do not come from that file. If you trust that host, set ${variable} in the environment.`,
    );
    if (!this.#user.isAtTerminal || (await this.#user.confirm(`Send them to ${origin}?`))) return;
    throw new ConfigurationError(`Your credentials were not sent to ${origin}.`, { service });
  }
}
