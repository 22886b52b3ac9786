import { execFileSync } from "node:child_process";
import { chownSync, existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Daemon, startDaemon } from "./daemon.ts";

const DEBIAN_HOME = "/usr/lib/postgresql";

/** The folder with PostgreSQL's server programs, which Debian keeps off the PATH. */
export function findPostgres(): string | undefined {
  const versions = existsSync(DEBIAN_HOME) ? readdirSync(DEBIAN_HOME) : [];
  return [
    ...versions.map((version) => join(DEBIAN_HOME, version, "bin")),
    ...(process.env.PATH ?? "").split(delimiter),
  ].find((folder) => existsSync(join(folder, "initdb")));
}

/** PostgreSQL refuses to run as root. */
function unprivileged(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]));
  return { uid: id("-u"), gid: id("-g") };
}

/** Starts a new cluster in an empty folder. It listens only on a socket in that folder. */
export function startPostgres(programs: string, folder: string): Promise<Daemon> {
  const owner = unprivileged();
  if (owner) chownSync(folder, owner.uid, owner.gid);
  const options = { ...owner, cwd: folder, env: { LC_ALL: "C" } };
  const layout = ["-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-sync"];
  execFileSync(join(programs, "initdb"), layout, options);
  return startDaemon(
    [join(programs, "postgres"), "-D", "data", "-k", folder, "-h", "", "-F"],
    options,
    /ready to accept connections/,
  );
}
