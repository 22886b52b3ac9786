import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { python } from "@aeon/harness";
import { seedPlan, USER } from "./accounts.ts";
import { INSTRUMENTS } from "./configdb.ts";
import { startDaemon } from "./daemon.ts";
import { findPostgres, startPostgres } from "./postgres.ts";
import { startStandIns } from "./stand-ins.ts";

const SERVER = join(import.meta.dirname, "../server");
const NO_THROTTLE = "1000000/day";

export interface PortalOptions {
  /** Stops the portal's clock at this time. Default: it runs. */
  now?: Date;
  /** Server processes. Default 2. */
  workers?: number;
  /** The portal's own settings, such as `OPENSEARCH_URL`. Name only servers on loopback. */
  env?: Record<string, string>;
}

/** The published portal, running on loopback. `await using` stops it. */
export interface Portal extends AsyncDisposable {
  /** Such as `http://127.0.0.1:4000/api/`. */
  apiRoot: string;
  token: string;
  /** Runs Python with the portal's models at hand, and gives what it printed. */
  shell(code: string): Promise<string>;
  /** The end of the server's log, with the tracebacks of its errors. */
  log(): string;
  /** Stops all that was started, and removes the database. */
  stop(): Promise<void>;
}

/** Gives the folder of PostgreSQL's programs, or names each package that is missing. */
function checkSystem(): string {
  const postgres = findPostgres();
  // The portal's astrometry is Fortran, and is built when it is installed.
  const missing = ["gfortran", "gcc"].filter((name) => spawnSync(name, ["--version"]).error);
  if (postgres && missing.length === 0) return postgres;
  const packages = [...(postgres ? [] : ["postgresql"]), ...missing].join(" ");
  throw new Error(`The portal needs more packages. On Debian: apt-get install ${packages}`);
}

function environment(
  database: string,
  standIns: string,
  options: PortalOptions,
): NodeJS.ProcessEnv {
  // Nothing is inherited, so no proxy or error reporter of the user's comes into play.
  return {
    PYTHONPATH: SERVER,
    PYTHONUTF8: "1",
    PYTHONWARNINGS: "ignore",
    OPENBLAS_NUM_THREADS: "1",
    DJANGO_SETTINGS_MODULE: "loopback_settings",
    DB_HOST: database,
    DB_NAME: "postgres",
    CONFIGDB_URL: `${standIns}/configdb`,
    DOWNTIMEDB_URL: `${standIns}/downtime/`,
    OPENSEARCH_URL: `${standIns}/opensearch`,
    OBSERVATION_PORTAL_BASE_URL: standIns,
    REQUESTGROUPS_CREATE_DEFAULT_THROTTLE: NO_THROTTLE,
    REQUESTGROUPS_CANCEL_DEFAULT_THROTTLE: NO_THROTTLE,
    REQUESTGROUPS_VALIDATE_DEFAULT_THROTTLE: NO_THROTTLE,
    FROZEN_NOW: options.now?.toISOString(),
    ...options.env,
  };
}

/** Starts the published portal with a database of its own, LCO's instruments and one user. */
export async function startPortal(options: PortalOptions = {}): Promise<Portal> {
  const programs = checkSystem();
  const { executable } = python("3.11", join(SERVER, "ocs-portal.txt"));
  const folder = mkdtempSync(join(tmpdir(), "aeon-portal-"));
  // A signal would end this process without its exit handlers, which stop the servers.
  const exit = (): never => process.exit(130);
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  process.on("SIGINT", exit).on("SIGTERM", exit).on("exit", removeFolder);
  const started: { stop(): unknown }[] = [];
  async function stop(): Promise<void> {
    for (const part of started.splice(0).reverse()) await part.stop();
    process.off("SIGINT", exit).off("SIGTERM", exit).off("exit", removeFolder);
    removeFolder();
  }

  try {
    const standIns = await startStandIns();
    started.push(standIns);
    started.push(await startPostgres(programs, folder));
    const env = environment(folder, standIns.url, options);
    const run = async (...words: string[]): Promise<string> =>
      (await promisify(execFile)(executable, words, { env })).stdout;
    const plan = seedPlan(options.now ?? new Date(), INSTRUMENTS);
    await run(join(SERVER, "seed.py"), JSON.stringify(plan));

    const flags = [
      "--bind=127.0.0.1:0",
      "--timeout=600",
      "--graceful-timeout=2",
      `--workers=${options.workers ?? 2}`,
    ];
    const server = await startDaemon(
      [executable, "-m", "gunicorn", "--preload", ...flags, "observation_portal.wsgi"],
      { env },
      /Listening at: (\S+) /,
    );
    started.push(server);
    return {
      apiRoot: `${server.ready[1]}/api/`,
      token: USER.token,
      shell: (code) => run("-m", "django", "shell", "-c", code),
      log: server.log,
      stop,
      [Symbol.asyncDispose]: stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
