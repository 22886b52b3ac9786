import { aeon, scratchFile, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";

const NAME = "a\x1b[2Jb\x9b1mc\x7f";
const CONTROL = /[^\P{Cc}\n]/u;

test.each([["--csv"], ["--json"], []])(
  "a service cannot steer the terminal: %j",
  async (...form) => {
    const { url } = await serve(() => ({ json: { items: [{ kernelSetId: 1, caption: NAME }] } }));
    const run = await aeon(["wgc", "kernel-sets", "--server", url, ...form]);
    expect(run.stdout).toContain("[2Jb");
    expect(run.stdout).not.toMatch(CONTROL);
    if (form[0] === "--json") expect(run.json()[0].caption).toBe(NAME);
  },
);

test.each([["--csv"], ["--json"], []])(
  "nor can a file, in streamed output: %j",
  async (...form) => {
    const file = scratchFile("targets.json", [{ name: NAME, ra: 10, dec: -30 }]);
    const { stdout } = await aeon(["visibility", file, "--site", "lsc", ...form]);
    expect(stdout).toContain("[2Jb");
    expect(stdout).not.toMatch(CONTROL);
  },
);
