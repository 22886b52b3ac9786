import { once } from "node:events";
import { aeon, scratchFile, scratchFolder, startAeon } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { group, NOW } from "../../test/groups.ts";
import { fakePortal } from "../../test/services.ts";

/** A portal whose first submission is left to `onFirst`, and the means to run `aeon submit` at it. */
async function scene(onFirst) {
  const portal = await fakePortal((call) =>
    portal.posts() === 1 ? onFirst(call) : { status: 201, json: call.commit() },
  );
  const env = {
    AEON_LCO_API_ROOT: portal.url,
    AEON_LCO_TOKEN: "abc",
    AEON_LCO_RECOVERY_MS: "0",
    AEON_LCO_SETTLE_MS: "500",
    AEON_STATE_DIR: scratchFolder(),
  };
  const file = scratchFile(
    "a.json",
    group({ request: { windows: [{ start: "now", end: "+9d" }] } }),
  );
  let minutes = 0;
  const words = (flags) => {
    const now = new Date(NOW.getTime() + minutes++ * 60_000).toISOString();
    return ["submit", file, "--yes", "--json", "--now", now, ...flags];
  };
  return {
    portal,
    env,
    start: () => startAeon(words([]), { env }),
    submit: (...flags) => aeon(words(flags), { env }),
  };
}

test.each(["SIGKILL", "SIGTERM", "SIGINT"])(
  "%s after the commit makes no double",
  async (signal) => {
    const { portal, start, submit } = await scene(
      ({ commit }) => void (commit() && child.kill(signal)),
    );
    const child = start();
    await once(child, "close");
    const reruns = await Promise.all([submit("--key", "k"), submit("--key", "k")]);
    for (const run of reruns) {
      expect(run.json()).toMatchObject({ id: 1, earlier: true });
      expect(run).toMatchObject({ code: 0, stderr: expect.stringContaining("Nothing was sent") });
    }
    expect(portal.posts()).toBe(1);
  },
);

test("a kill before the commit costs no target, and a later run is a second wish", async () => {
  const { portal, start, submit } = await scene(() => void child.kill("SIGKILL"));
  const child = start();
  await once(child, "close");
  expect((await submit()).json()).toMatchObject({ id: 1 });
  const second = await submit();
  expect(second.json()).toMatchObject({ id: 2 });
  expect(second.stderr).toContain("warning: The same request was submitted before as 1");
  expect(portal.groups).toHaveLength(2);
});

test.each([408, 499])("a %i is an unknown outcome, which a later run settles", async (status) => {
  let commitLate = () => {};
  const { portal, submit } = await scene(({ commit }) => {
    commitLate = commit;
    return { status };
  });
  expect(await submit()).toMatchObject({ code: 4, stderr: expect.stringContaining("--resend") });
  commitLate();

  expect((await submit()).json()).toMatchObject({ id: 1 });
  expect(portal.posts()).toBe(1);
});

test("a key with another request is an error", async () => {
  const { env, portal, submit } = await scene(({ commit }) => ({ status: 201, json: commit() }));
  await submit("--key", "k");
  const words = ["submit", scratchFile("b.json", group()), "--yes", "--key", "k"];
  const run = await aeon([...words, "--now", NOW.toISOString()], { env });
  expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining("for another request") });
  expect(portal.posts()).toBe(1);
});
