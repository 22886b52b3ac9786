import { type ChildProcess, execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { type Figure, root } from "@aeon/harness";
import type { Portal } from "@aeon/portal";
import { image, listen, NOW, spectrum } from "./scene.ts";
import { storedIds } from "./submissions.ts";

const SIGNALS = ["SIGKILL", "SIGTERM", "SIGINT"] as const;

/** When the program is killed, given the means to pass its submission on to the portal. */
const MOMENTS: Record<string, (kill: () => void, commit: () => Promise<unknown>) => unknown> = {
  before: (kill) => kill(),
  during: (kill, commit) => Promise.all([kill(), setTimeout(2000).then(commit)]),
  after: (kill, commit) => commit().then(kill),
};

/** Kills one `aeon submit`, runs it again minutes later, and gives the id that it printed. */
async function killAndRerun(
  portal: Portal,
  body: object,
  atSubmission: (child: ChildProcess, commit: () => Promise<unknown>) => unknown,
): Promise<unknown> {
  let doomed: ChildProcess | undefined;
  using relay = await listen(async (incoming, client) => {
    const { method, url = "" } = incoming;
    const headers = { authorization: `Token ${portal.token}`, "content-type": "application/json" };
    const sent = method === "POST" ? new Uint8Array(await buffer(incoming)) : undefined;
    const pass = (): Promise<Response> =>
      fetch(new URL(url, portal.apiRoot), { method, headers, body: sent });
    if (sent && doomed) return void atSubmission(doomed, pass);
    const reply = await pass();
    client.writeHead(reply.status).end(await reply.text());
  });

  const folder = mkdtempSync(join(tmpdir(), "aeon-kills-"));
  const env = {
    AEON_LCO_API_ROOT: `${relay.url}/api/`,
    AEON_LCO_TOKEN: portal.token,
    AEON_LCO_SETTLE_MS: "8000",
    AEON_STATE_DIR: folder,
    AEON_CACHE_DIR: folder,
  };
  const submit = (minutes: number, isDoomed: boolean): Promise<string> =>
    new Promise((resolve) => {
      const now = new Date(NOW.getTime() + minutes * 60_000).toISOString();
      const program = join(root, "packages/cli/bin/aeon.js");
      const words = [program, "submit", "-", "--yes", "--json", "--now", now];
      const child = execFile(process.execPath, words, { env }, (_, stdout) => resolve(stdout));
      child.stdin?.end(JSON.stringify(body));
      doomed = isDoomed ? child : undefined;
    });
  try {
    await submit(0, true);
    return JSON.parse(await submit(5, false)).id;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function* kills(portal: Portal): AsyncGenerator<Figure> {
  const printed: unknown[] = [];
  for (const [moment, act] of Object.entries(MOMENTS)) {
    const runs = SIGNALS.map((signal, index) => {
      const body = (index % 2 ? spectrum : image)(`killed ${moment} ${signal}`);
      return killAndRerun(portal, body, (child, commit) => act(() => child.kill(signal), commit));
    });
    printed.push(...(await Promise.all(runs)));
  }
  const stored = await storedIds(portal, 'name__startswith="killed"');
  const given = stored.filter((id) => printed.includes(id));
  yield {
    what: `${printed.length} programs killed before, during and after the commit, and run again`,
    measured: `${stored.length} groups in the database, ${given.length} of them printed`,
    target: "one each",
    met: stored.length === printed.length && given.length === printed.length,
  };
}
