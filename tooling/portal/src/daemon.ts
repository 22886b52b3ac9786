import { type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";

const LOG_KEPT = 20_000;

/** A server that we started. */
export interface Daemon {
  /** The line of its log that said it was ready. */
  ready: RegExpExecArray;
  /** The end of its log. */
  log(): string;
  stop(): Promise<void>;
}

/** Starts a server that ends on SIGINT, and waits for a line in its log. It dies with this process. */
export async function startDaemon(
  [program = "", ...words]: string[],
  options: SpawnOptions,
  readyLine: RegExp,
): Promise<Daemon> {
  const child = spawn(program, words, { ...options, stdio: ["ignore", "ignore", "pipe"] });
  const interrupt = (): void => void child.kill("SIGINT");
  process.once("exit", interrupt);
  const ended = once(child, "exit").finally(() => process.off("exit", interrupt));
  let log = "";
  const ready = await new Promise<RegExpExecArray>((resolve, reject) => {
    child.stderr?.on("data", (chunk) => {
      log = `${log}${chunk}`.slice(-LOG_KEPT);
      const match = readyLine.exec(log);
      if (match) resolve(match);
    });
    ended.then(() => reject(new Error(`${basename(program)} did not start:\n${log}`)), reject);
  });
  return {
    ready,
    log: () => log,
    async stop() {
      interrupt();
      await ended;
    },
  };
}
