import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { aeon, scratchFile, scratchFolder, startAeon } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { standIns } from "../../test/examples.ts";
import { Phase2, RUN } from "../../test/phase2.ts";
import { EPHEMERIS, JPEG, now, PLAIN } from "../../test/requests.ts";

const common = ["--facility", "eso", "--now", now.toISOString()];

test("a request that names files is submitted, and its run is notified only after a yes", async () => {
  const server = new Phase2();
  const env = await standIns(server);
  const file = scratchFile("ob.json", {
    ...PLAIN,
    ephemeris: "comet.paf",
    findingCharts: ["near.jpg"],
  });
  writeFileSync(
    join(dirname(file), "comet.paf"),
    `\ufeff${EPHEMERIS.replaceAll("\n", "\r\n  ")}`,
    "utf16le",
  );
  writeFileSync(join(dirname(file), "near.jpg"), JPEG);
  const { id } = (await aeon(["submit", file, ...common, "--yes", "--json"], { env })).json();
  expect(server.get(`obsBlocks/${id}/ephemeris`)).toBe(EPHEMERIS);
  expect(server.get(`obsBlocks/${id}/findingCharts`)).toEqual(["near.jpg"]);

  const sent = [];
  for (const flags of [[], ["--yes"], ["--yes"]]) {
    const { code } = await aeon(["eso", "notify", RUN.progId, ...flags], { env });
    sent.push([code, server.calls.filter(({ path }) => path.endsWith("/submit")).length]);
  }
  expect(sent).toEqual([
    [2, 0],
    [0, 1],
    [0, 1],
  ]);
}, 60_000);

test("a fetched package serves later checks", async () => {
  const env = { ...(await standIns()), AEON_CACHE_DIR: scratchFolder() };
  await aeon(["eso", "instrument", "fors2"], { env });
  const stdin = JSON.stringify({ ...PLAIN, templates: [{ templateName: "FORS2_img_aqc" }] });
  const { code, stdout } = await aeon(["check", "-", ...common], { env, stdin });
  expect([code, stdout]).toEqual([1, expect.stringContaining('Did you mean "FORS2_img_acq"')]);
}, 60_000);

test("an online check says what it stores, and removes it after Ctrl-C", async () => {
  const server = new Phase2();
  let [said, saidFirst] = ["", ""];
  const env = await standIns(server, async ({ method, path }) => {
    if (method !== "POST" || !path.endsWith("/templates")) return;
    saidFirst = said;
    child.kill("SIGINT");
    await once(child.stderr, "data");
  });
  const child = startAeon(
    ["check", scratchFile("ob.json", { ...PLAIN, folder: "SN" }), "--online", ...common],
    { env },
  );
  child.stderr.on("data", (chunk) => {
    said += chunk;
  });
  expect(await once(child, "close")).toEqual([130, null]);
  expect(saidFirst).toContain("deletes it again");
  expect(said).toContain("Removing what was stored");
  expect([server.under("obsBlocks").length, server.under("containers").length]).toEqual([0, 1]);
}, 60_000);
