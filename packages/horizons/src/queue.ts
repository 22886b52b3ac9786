/** The last call in line at each server. Shared, since JPL counts calls and not clients. */
const lastCalls = new Map<string, Promise<unknown>>();

/** Resolves with the turn, or rejects as soon as the signal aborts. */
function unlessAborted(turn: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort, { once: true });
    turn.then(resolve).finally(() => signal?.removeEventListener("abort", abort));
  });
}

/** Makes a call once every earlier one to the same server has ended. */
export function inTurn<Result>(
  origin: string,
  call: () => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const before = lastCalls.get(origin) ?? Promise.resolve();
  const result = unlessAborted(before, signal).then(call);
  // A caller who gives up must not let the next one overtake a call that is still running.
  lastCalls.set(
    origin,
    Promise.allSettled([before, result]).then(() => {}),
  );
  return result;
}
