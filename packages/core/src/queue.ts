/** Resolves with the turn, or rejects as soon as the signal aborts. */
function unlessAborted(turn: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort, { once: true });
    turn.then(resolve).finally(() => signal?.removeEventListener("abort", abort));
  });
}

/** Makes a call once every earlier one under the same key has ended. An abort ends the wait. */
export type Queue = <Result>(
  key: string,
  call: () => Promise<Result>,
  signal?: AbortSignal,
) => Promise<Result>;

/** Makes a queue, for calls that must not overlap. */
export function createQueue(): Queue {
  const lastCalls = new Map<string, Promise<unknown>>();
  return (key, call, signal) => {
    const before = lastCalls.get(key) ?? Promise.resolve();
    const result = unlessAborted(before, signal).then(call);
    // A caller who gives up must not let the next one overtake a call that is still running.
    const ended = Promise.allSettled([before, result]).then(() => {
      if (lastCalls.get(key) === ended) lastCalls.delete(key);
    });
    lastCalls.set(key, ended);
    return result;
  };
}
