import { readdirSync, readFileSync } from "node:fs";
import { hasReference, referencePath } from "@aeon/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { daf } from "../../test/kernels.ts";
import { kernelTest } from "./kernel-test.ts";

function judge(name, content, sizeIsConfirmed = false) {
  const bytes = Buffer.from(content, "latin1");
  const read = async (offset, length) => bytes.subarray(offset, offset + length);
  return kernelTest({ name, sizeBytes: bytes.length, sizeIsConfirmed, isNew: true, read });
}

/** The first record and the directory are those of a tetrahedron that CSPICE's dskw02 wrote. */
function das() {
  const bytes = Buffer.alloc(6 * 1024);
  bytes.write("DAS/DSK ");
  bytes.write("LTL-IEEE", 84);
  for (const [index, value] of [0, 0, 0, 0, 1, 46, 1, 613, 2, 1, 3].entries()) {
    bytes.writeInt32LE(value, 1024 + 4 * index);
  }
  return bytes;
}

const TRANSFER =
  "DAFETF NAIF DAF ENCODED TRANSFER FILE\n'DAF/SPK '\nBEGIN_ARRAY 1 1\n'C^1'\nEND_ARRAY 1 1\nTOTAL_ARRAYS 1\n";
const COMMENTS = " ~NAIF/SPC BEGIN COMMENTS~\nBEGIN_TIME = 1\n ~NAIF/SPC END COMMENTS~\n";
const TEXT = "KPL/FK\n\\begindata\nA = ( 'a (b'\n 'c' )\n";

test.each([
  ["a.bsp", daf()],
  ["a.bsp", daf(100, { idWord: "NAIF/DAF", format: "", little: false })],
  ["a.bsp", daf(100, { idWord: "NAIF/DAF", format: "" })],
  ["a.bsp", daf(100, { format: "VAX-GFLT" })],
  ["a.bds", das()],
  ["a.xsp", TRANSFER],
  ["a.xsp", TRANSFER + COMMENTS],
  ["a.xsp", " 'DAF/SPK '\n 2\n 6\n 1.5\n 0\n 'SPKMERGE   '\n"],
  [
    "a.xds",
    "DASETF NAIF DAS ENCODED TRANSFER FILE\n'1C1'\nEND_INTEGER_BLOCK 1 1\nTOTAL_INTEGER_BLOCKS 1 1\n",
  ],
  ["a.tf", TEXT],
  ["a.tf", TEXT.replaceAll("\n", "\r")],
  ["a.tf", `${TEXT}\\begintext\nEnd of FK file.`],
])("%s (%#) passes, but not without its end", async (name, content) => {
  expect(await judge(name, content)).toBeUndefined();
  expect(await judge(name, content.slice(0, -8))).toContain("cut short");
});

test.each([
  `${TEXT}\\begintext\nA last remark`,
  "KPL/FK\n\\begindata\nA = ( 1\n",
  "KPL/IK\nThis instrument has no data yet.\n",
])("%j is odd, and passes only where its size was announced", async (text) => {
  expect(await judge("a.tf", text, true)).toBeUndefined();
  expect(await judge("a.tf", text)).toContain("cut short");
});

test.each([
  ["a.tls", "Service Unavailable\n", "is no kernel"],
  ["a.tls", "KPL/LSK\nOnly the comments came.\n", "before any data"],
  ["a.tf", `${TEXT}FRAME_NA`, "inside a line"],
  ["a.bsp", "\x1f\x8b\x08", "is no binary kernel"],
  ["a.bsp", daf().fill(0, 76, 80), "makes no sense"],
  ["a.bsp", daf().fill("FTPSTR:\n:\n", 699, 709), "text mode"],
])("refuses %s (%#) whatever its size", async (name, content, words) => {
  expect(await judge(name, content, true)).toContain(words);
});

test.skipIf(!hasReference)("every real kernel passes, and no half of a binary one", async () => {
  const names = ["spice", "field/spice"].flatMap((folder) =>
    readdirSync(referencePath(folder), { recursive: true }).map((name) => `${folder}/${name}`),
  );
  const kernels = names.filter((name) => /\.(?:bsp|bc|bpc|t[fim]|tls|tpc|tsc)$/i.test(name));
  expect(kernels.length).toBeGreaterThan(60);
  for (const name of kernels) {
    const content = readFileSync(referencePath(name), "latin1");
    expect(await judge(name, content), name).toBeUndefined();
    const isBinary = /\.b\w+$/.test(name);
    const changed = isBinary
      ? content.slice(0, content.length / 2)
      : content.replace(/\r?\n/g, "\r\n");
    expect((await judge(name, changed)) !== undefined, name).toBe(isBinary);
  }
});

test("any damage to a directory gives a verdict, and no exception or endless walk", async () => {
  const places = fc.constantFrom(8, 12, 68, 76, 80, 1024, 1028, 1040, 1044, 1060, 1084);
  const holds = async (make, at, value) => {
    const bytes = make();
    bytes.writeInt32LE(value, at);
    expect(typeof ((await judge("a.bsp", bytes)) ?? "")).toBe("string");
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(daf, das), places, fc.integer(), holds));
});
