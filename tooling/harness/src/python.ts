import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { text } from "node:stream/consumers";

const ENVIRONMENTS = resolve(import.meta.dirname, "../../.venvs");

/** A virtual environment with pinned packages. */
export interface Python {
  /** Path of its interpreter. */
  executable: string;
  /** Runs a script with JSON on its stdin, and parses the JSON on its stdout. */
  run<Output>(script: string, input?: unknown): Promise<Output>;
}

function findInterpreter(version: string): string {
  const pyenv = join(process.env.PYENV_ROOT ?? join(homedir(), ".pyenv"), "versions");
  const installed = existsSync(pyenv) ? readdirSync(pyenv) : [];
  const match = installed.find((name) => name.startsWith(`${version}.`));
  const interpreter = match ? join(pyenv, match, "bin/python") : `python${version}`;
  if (spawnSync(interpreter, ["--version"]).status === 0) return interpreter;
  throw new Error(`Python ${version} is needed, on the PATH as python${version} or under pyenv.`);
}

/**
 * Gives the environment for a file of pinned requirements, and builds it if the file has changed.
 * @param requirements - Its name, less `.txt`, names the environment.
 */
export function python(version: string, requirements: string): Python {
  const home = join(ENVIRONMENTS, basename(requirements, ".txt"));
  const executable = join(home, "bin/python");
  const stamp = join(home, "built-from.txt");
  const wanted = `${version}\n${readFileSync(requirements, "utf8")}`;
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
    console.error(`Installing ${basename(requirements)} for Python ${version}…`);
    rmSync(home, { recursive: true, force: true });
    execFileSync(findInterpreter(version), ["-m", "venv", home]);
    execFileSync(executable, ["-m", "pip", "install", "-q", "-r", requirements], {
      stdio: ["ignore", 2, 2],
      // The guard against calls off this machine has put the proxies aside, and pip may need them.
      env: { ...process.env, ...JSON.parse(process.env.PROXIES_PUT_ASIDE ?? "{}") },
    });
    writeFileSync(stamp, wanted);
  }
  return {
    executable,
    async run(script, input = null) {
      const child = spawn(executable, [script], { stdio: ["pipe", "pipe", "inherit"] });
      child.stdin.on("error", () => {}).end(JSON.stringify(input));
      const [output, [code]] = await Promise.all([text(child.stdout), once(child, "close")]);
      if (code !== 0) throw new Error(`${basename(script)} ended with code ${code}.`);
      return JSON.parse(output);
    },
  };
}
