import { lstat, readFile, readlink, rm, utimes, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { sleep } from "../sleep.ts";

const POLL_MS = 100;
const HEARTBEAT_MS = 5000;
/** For a holder that cannot be asked, such as one on another machine. */
const SILENCE_MS = 30_000;
/** For a holder that was killed between making the lock and writing its name into it. */
const NAMELESS_MS = 5000;

const hasCode = (error: unknown, code: string): boolean =>
  error instanceof Error && "code" in error && error.code === code;

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return !process.kill(pid, 0);
  } catch (error) {
    return hasCode(error, "ESRCH");
  }
}

/** Containers can share a host name and a disk, and yet not see each other's processes. */
const processSpace = (): Promise<string> => readlink("/proc/self/ns/pid").catch(() => "");

const holderOf = (path: string): Promise<string> => readFile(path, "utf8").catch(() => "");

async function isAbandoned(path: string): Promise<boolean> {
  const ownSpace = await processSpace();
  const [, pid, host, space = ownSpace] = /^(\d+)@(.*)(?:\n(.*))?/.exec(await holderOf(path)) ?? [];
  if (host === hostname() && space === ownSpace && hasEnded(Number(pid))) return true;
  const lock = await lstat(path).catch(() => undefined);
  const limitMs = lock?.size === 0 ? NAMELESS_MS : SILENCE_MS;
  return lock !== undefined && Math.abs(Date.now() - lock.mtimeMs) > limitMs;
}

/** Under a lock of its own, or the slower of two waiters would remove the faster one's new lock. */
function removeAbandoned(path: string, signal: AbortSignal | undefined): Promise<void> {
  return withLock(`${path}~`, signal, async () => {
    if (await isAbandoned(path)) await rm(path, { force: true });
  });
}

async function acquire(
  path: string,
  holder: string,
  signal: AbortSignal | undefined,
): Promise<void> {
  while (true) {
    try {
      return await writeFile(path, holder, { flag: "wx" });
    } catch (error) {
      if (!hasCode(error, "EEXIST")) throw error;
    }
    await ((await isAbandoned(path)) ? removeAbandoned(path, signal) : sleep(POLL_MS, signal));
  }
}

/** Does some work while no other call or process holds a lock file. A killed one's is taken over. */
export async function withLock<Result>(
  path: string,
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  const holder = `${process.pid}@${hostname()}\n${await processSpace()}\n${crypto.randomUUID()}`;
  await acquire(path, holder, signal);
  const beat = (): Promise<void> => utimes(path, new Date(), new Date()).catch(() => {});
  const heartbeat = setInterval(beat, HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    // If we were suspended for long, the lock is another's by now.
    if ((await holderOf(path)) === holder) await rm(path, { force: true });
  }
}
