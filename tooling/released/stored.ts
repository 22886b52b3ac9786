// The release writes each file that users keep, and today's program has to make use of it.
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { aeon, type Build } from "./build.ts";

const LIST = `<ObservatoryResponse xmlns="http://sscweb.gsfc.nasa.gov/schema"><Observatory>
<Id>kept</Id><Name>Kept craft</Name><Resolution>60</Resolution>
<StartTime>2000-01-01T00:00:00Z</StartTime><EndTime>2020-01-01T00:00:00Z</EndTime>
</Observatory></ObservatoryResponse>`;

const time = { semester: "KEPT", instrument_types: ["2M0-FLOYDS-SCICAM"], std_allocation: 0.01 };
const PORTAL: Record<string, object> = {
  "/instruments/": {
    "1M0-KEPT-CAM": { class: "1m0", configuration_types: { EXPOSE: { code: "EXPOSE" } } },
  },
  "/profile/": { username: "me", proposals: [{ id: "YOUR-PROPOSAL", time_limit: -1 }] },
  "/proposals/": { results: [{ id: "YOUR-PROPOSAL", active: true, timeallocation_set: [time] }] },
  "/semesters/": { results: [{ id: "KEPT", start: "2026-08-01", end: "2027-02-01" }] },
};

interface Format {
  name: string;
  /** The command that writes it. What that prints is kept as `printed.json`. */
  write: string[];
  read: (release: Build) => string[];
  /** What reading prints only if the file's content was used. */
  proof: string;
}

const FORMATS: Format[] = [
  {
    name: "the instruments cache",
    write: ["lco", "instruments", "--refresh"],
    read: () => ["lco", "instruments"],
    proof: "1M0-KEPT-CAM",
  },
  {
    name: "the SSC list cache",
    write: ["ssc", "observatories"],
    read: () => ["ssc", "observatories"],
    proof: "Kept craft",
  },
  {
    name: "the account file",
    write: ["lco", "account"],
    read: (release) => ["check", join(release, "examples/spectrum.json"), "--account=printed.json"],
    // The semester in which the proposal has too little time.
    proof: "KEPT",
  },
];

const answerFully: RequestListener = ({ url = "" }, response) => {
  const json = PORTAL[url.replace(/\?.*/, "")];
  response.writeHead(200, { "content-type": `application/${json ? "json" : "xml"}`, etag: '"1"' });
  response.end(json ? JSON.stringify(json) : LIST);
};

const answerNothingNew: RequestListener = ({ headers }, response) => {
  response.writeHead(headers["if-none-match"] === '"1"' ? 304 : 404).end();
};

async function checkFormat(format: Format, release: Build, today: Build): Promise<string[]> {
  let answer = answerFully;
  const server = createServer((request, response) => answer(request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const cwd = mkdtempSync(join(tmpdir(), "aeon-stored-"));
  const roots = { AEON_LCO_API_ROOT: url, AEON_SSC_API_ROOT: url, AEON_LCO_TOKEN: "abc" };
  const env = { ...roots, AEON_CACHE_DIR: cwd, AEON_STATE_DIR: cwd };
  const run = (build: Build, words: string[]) =>
    aeon(build, [...words, "--json", "--now", "2026-12-20"], { cwd, env });
  try {
    writeFileSync(join(cwd, "printed.json"), (await run(release, format.write)).stdout);
    answer = answerNothingNew;
    const then = await run(release, format.read(release));
    if (!then.stdout.includes(format.proof)) {
      throw new Error(`The release does not read ${format.name}: ${then.stdout}${then.stderr}`);
    }
    const { stdout, stderr } = await run(today, format.read(release));
    if (stdout.includes(format.proof)) return [];
    return [`${format.name} is no longer read: ${(stderr || stdout).trim().slice(0, 300)}`];
  } finally {
    server.close();
    rmSync(cwd, { recursive: true, force: true });
  }
}

export async function checkStored(release: Build, today: Build): Promise<string[]> {
  return (await Promise.all(FORMATS.map((one) => checkFormat(one, release, today)))).flat();
}
