import type { CallOptions } from "../call-options.ts";
import { InputError } from "../errors.ts";
import type { Facility } from "../facility.ts";
import type { Registry } from "../registry.ts";
import { quote } from "../words.ts";
import { type Setback, Source } from "./source.ts";
import type { NameCache, NameFit, Resolution } from "./types.ts";
import { doubtsAbout, failureOf, isSameObject, SharedNameError } from "./verdict.ts";

const ROUNDS: readonly NameFit[] = ["certain", "possible", "unlikely", "spare"];
const LONGEST_NAME = 200;

/** Options of a resolver. */
export interface NameResolverOptions {
  /** Default: none. Misses and failures are never kept. */
  cache?: NameCache | undefined;
  /** How long to wait for a second opinion, or for a spare facility, in ms. Default 5,000. */
  patienceMs?: number | undefined;
}

/** Resolves names through several facilities. */
export interface NameResolver {
  /**
   * Asks the facilities that a name fits. `horizons:Mira` asks that facility alone.
   * @throws NotFoundError if they do not know it, ServiceError if an outage may hide the answer,
   * and SharedNameError if they know different objects by it.
   */
  resolve(name: string, options?: CallOptions): Promise<Resolution>;
}

/** Names pasted from papers and pages have typographic dashes, quotes and spaces. */
function tidy(given: string): string {
  const text = typeof given === "string" && given.length <= LONGEST_NAME ? given : "";
  const name = text
    .replace(/\p{Cf}/gu, "")
    .replace(/[‐‑–—−]/g, "-")
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, " ")
    .trim();
  if (name) return name;
  throw new InputError(`${quote(given)} is not a name of 1 to ${LONGEST_NAME} characters.`);
}

/** The facilities count, since another set of them may find that a name is shared. */
const keyOf = (ids: string[], name: string): string => `${ids.toSorted()}:${name}`;

/**
 * Makes a resolver over every facility of a registry that has `targets`. Keep one for a whole list:
 * it stops asking a service that keeps failing.
 * @example
 * ```ts
 * import { createRegistry, nameResolver } from "@aeon/core";
 * import { horizons } from "@aeon/horizons";
 * import { sesame } from "@aeon/sesame";
 *
 * const names = nameResolver(createRegistry({ sesame: sesame(), horizons: horizons() }));
 * const { target, resolvedBy } = await names.resolve("M42");
 * ```
 */
export function nameResolver<Facilities extends Record<string, Facility>>(
  registry: Registry<Facilities>,
  { cache, patienceMs = 5000 }: NameResolverOptions = {},
): NameResolver {
  const sources = registry.keys.flatMap((key) => {
    const { id, targets } = registry.get(key);
    return targets ? [new Source(id, targets)] : [];
  });

  async function askAtOnce(asked: Source[], name: string, fit: NameFit, { signal }: CallOptions) {
    const patience = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const startClock = (): void => {
      timer ??= setTimeout(() => patience.abort(), patienceMs);
    };
    if (fit === "spare") startClock();
    const ask = async (source: Source): Promise<Resolution | Setback> => {
      const kept = await cache?.get(keyOf([source.id], name));
      const outcome = kept ?? (await source.ask(name, fit, patience.signal, signal));
      if ("target" in outcome) startClock();
      return outcome;
    };
    return Promise.all(asked.map(ask)).finally(() => clearTimeout(timer));
  }

  async function lookUp(name: string, candidates: Source[], call: CallOptions) {
    const fitOf = (source: Source): NameFit =>
      candidates.length === 1 ? "certain" : source.fit(name);
    const setbacks: Setback[] = [];
    for (const fit of ROUNDS) {
      const asked = candidates.filter((source) => fitOf(source) === fit);
      const outcomes = await askAtOnce(asked, name, fit, call);
      setbacks.push(...outcomes.filter((outcome) => "error" in outcome));
      const answers = outcomes.filter((outcome) => "target" in outcome);
      const [answer] = answers;
      if (!answer) continue;
      if (answers.some(({ target }) => !isSameObject(target, answer.target))) {
        throw new SharedNameError(name, answers);
      }
      return { answer, doubts: doubtsAbout(name, answer, setbacks) };
    }
    throw failureOf(name, setbacks);
  }

  return {
    async resolve(given, call = {}) {
      const text = tidy(given);
      const named = sources.find(({ id }) => text.toLowerCase().startsWith(`${id}:`));
      const name = named ? tidy(text.slice(named.id.length + 1)) : text;
      const candidates = named ? [named] : sources;
      const key = keyOf(
        candidates.map(({ id }) => id),
        name,
      );
      const kept = await cache?.get(key);
      if (kept) return kept;
      const { answer, doubts } = await lookUp(name, candidates, call);
      // While there is doubt, the answer is one facility's word, and the others are asked again.
      await cache?.set(doubts.length > 0 ? keyOf([answer.resolvedBy], name) : key, answer);
      return { ...answer, warnings: [...answer.warnings, ...doubts] };
    },
  };
}
