import type { Dispatcher } from "undici";
import { isRecord } from "../../words.ts";
import type { Undici } from "./route.ts";

/** Where every copy of undici, Node's own included, keeps the global dispatcher of each API. */
const SLOTS = [1, 2].map((api) => Symbol.for(`undici.globalDispatcher.${api}`));

function globalDispatchers(): Dispatcher[] {
  // Node sets its own when it first needs any part of `fetch`.
  new Headers();
  return SLOTS.flatMap((slot) => Reflect.get(globalThis, slot) ?? []);
}

/** Whether a dispatcher is as Node made it. What we do not recognise counts as the program's. */
function isUntouched(dispatcher: Dispatcher): boolean {
  const { name } = dispatcher.constructor;
  // This only hands on to the dispatcher of the newer API, which is judged by itself.
  if (name === "Dispatcher1Wrapper") return true;
  const field = (description: string): unknown => {
    const keys = Object.getOwnPropertySymbols(dispatcher);
    return Reflect.get(dispatcher, keys.find((key) => key.description === description) ?? "");
  };
  const [options, factory] = [field("options"), field("factory")];
  return (
    name === "Agent" &&
    dispatcher.dispatch === Object.getPrototypeOf(dispatcher).dispatch &&
    typeof factory === "function" &&
    factory.name === "defaultFactory" &&
    isRecord(options) &&
    Object.values(options).every((value) => value === undefined || value === Infinity)
  );
}

/** The global dispatcher, if the program has set one to mock, proxy or trust a certificate. */
export function programsDispatcher(): Dispatcher | undefined {
  const dispatchers = globalDispatchers();
  return dispatchers.every(isUntouched) ? undefined : dispatchers[0];
}

/** Whether going around a `fetch` would go around nothing of the program's. */
export const isNodesOwn = (candidate: typeof fetch): boolean =>
  String(candidate).includes("internal/deps/undici");

/** undici, where `fetch` is built on it. Browsers, Bun and Deno see to their own connections. */
export async function loadUndici(): Promise<Undici | undefined> {
  if (globalDispatchers().length === 0) return undefined;
  // In a Node program that is bundled as ESM with no `require`, undici cannot load.
  const undici = await import("#undici").catch(() => undefined);
  return undici && "Agent" in undici ? undici : undefined;
}
