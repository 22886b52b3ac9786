import { join } from "node:path";
import { aeon, runSamples, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { data, metakernel, tree } from "../../test/kernels.ts";

test("vars prints what was meant, and warns apart from it", async () => {
  const run = await aeon(["mk", "vars", "-", "--json"], { stdin: "\\begindata\nA = 1 2" });
  expect([run.code, run.json()]).toEqual([0, { A: [1, 2] }]);
  expect(run.stderr).toMatch(/stdin:2: .*CSPICE/);
});

test("check lists every problem, and fails on an error", async () => {
  const run = await aeon(["mk", "check", "-", "--json"], { stdin: data("A = x", "B = 'open") });
  expect(run.code).toBe(1);
  expect(run.json().issues).toMatchObject([
    { line: 2, severity: "error" },
    { line: 3, severity: "warning" },
  ]);
});

test("list downloads what it can, and info and rewrite see the result", async () => {
  const { url } = await serve(({ url }) =>
    url.pathname === "/a.tls" ? { body: data("A = 1") } : { status: 404 },
  );
  const cwd = tree({ "m.tm": metakernel(["$K/a.tls", "$K/b.bsp"]) });
  const mk = (verb, ...words) => aeon(["mk", verb, "m.tm", "--set", "K=here", ...words], { cwd });
  const list = await mk("list", "--download", "--remote", url, "--json");
  expect(list.code).toBe(1);
  expect(list.json().kernels).toMatchObject([
    { path: join(cwd, "here/a.tls"), type: "LSK", exists: true },
    { path: join(cwd, "here/b.bsp"), type: "SPK", exists: false },
  ]);
  expect((await mk("info", "--json")).json().total).toEqual({
    count: 2,
    missing: 1,
    sizeBytes: 17,
  });
  expect((await mk("rewrite")).stdout).toContain(`'${join(cwd, "here")}'`);
});

test("the samples of the manual run", async () => {
  const { url } = await serve(() => ({ body: data("BODY399_RADII = ( 6378 6378 6357 )") }));
  const HOME = tree({
    "plan.tm": metakernel(["$KERNELS/pck/a.tpc"], "..", url).replace("'K'", "'KERNELS'"),
  });
  expect(await runSamples("docs/facilities/spice-mk.md", { HOME })).toContain(
    "[ 6378, 6378, 6357 ]",
  );
});
