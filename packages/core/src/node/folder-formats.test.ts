import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { hasReference, referencePath, scratchFolder } from "@aeon/test-kit";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { contentOf } from "../download/content/read.ts";
import { folder } from "./folder.ts";
import { formatTest } from "./folder-formats.ts";

const judge = (name, bytes, facts) => formatTest(contentOf(name, Buffer.from(bytes), facts));
const unsized = { sizeIsConfirmed: false };

const padded = (text) => text.padEnd(Math.ceil(text.length / 2880) * 2880);
function header(cards) {
  const lines = Object.entries(cards).map(([key, value]) => `${key.padEnd(8)}= ${value}`);
  return padded([...lines, "END"].map((line) => line.padEnd(80)).join(""));
}
const BARE = header({ SIMPLE: "T", BITPIX: 8, NAXIS: 0, EXTEND: "T" });
const IMAGE =
  header({ SIMPLE: "T", BITPIX: -32, NAXIS: 2, NAXIS1: 30, NAXIS2: 25 }) + "x".repeat(3000);
const TABLE =
  header({
    XTENSION: "'BINTABLE'",
    BITPIX: 8,
    NAXIS: 2,
    NAXIS1: 8,
    NAXIS2: 5,
    PCOUNT: 3000,
    GCOUNT: 1,
  }) + "x".repeat(3040);
const GROUPS =
  header({
    SIMPLE: "T",
    BITPIX: 16,
    NAXIS: 2,
    NAXIS1: 0,
    NAXIS2: 9,
    GROUPS: "T",
    PCOUNT: 1,
    GCOUNT: 200,
  }) + "x".repeat(4000);
const PACKED = gzipSync(randomBytes(600_000));
const PAGE = "<!DOCTYPE html><title>Sign in</title>";

test.each([
  ["a.fits", "no last padding", IMAGE],
  ["a.fits", "only a header", BARE],
  ["a.fits", "random groups", padded(GROUPS)],
  ["a.fits", "other records at its end", `${padded(IMAGE)}notes`],
  ["a.fits", "gzip under that name", gzipSync(IMAGE)],
  ["a.fits.fz", "a table with a heap", BARE + padded(TABLE)],
  ["a.gz", "two members", Buffer.concat([PACKED, PACKED])],
  ["a.gz", "a tape's zeros at its end", Buffer.concat([PACKED, Buffer.alloc(600_000)])],
  ["a.gz", "nothing inside", gzipSync("")],
  ["a.html.gz", "a page inside", gzipSync(PAGE)],
  ["a.html", "a page", PAGE],
  ["a.xml", "a byte order mark", "\ufeff\n<a></a>"],
  ["a.xml", "UTF-16", Buffer.from("\ufeff<a></a>", "utf16le")],
  ["a.log", "nothing", ""],
  ["a.hdr", "a header as text", "SIMPLE  = T\nEND\n"],
  ["a.json", "a column of errors", '{"flux": [1], "error": [0.1]}'],
])("%s may have %s", async (name, _, bytes) => {
  expect(await judge(name, bytes, unsized)).toBeUndefined();
});

test.each([
  ["a.dat", `\ufeff<!-- portal -->\n<meta charset="utf-8"><p>Sign in`, 'an HTML page ("Sign in")'],
  ["a.dat", '<?xml version="1.0"?>\n<Error><Code>NoSuchKey</Code></Error>', "NoSuchKey"],
  ["a.json", '{"detail": "Not found."}', "an error message"],
  ["a.fits", "Service Unavailable", "no FITS file"],
  ["a.fits", "\ufeffAccès refusé. Connectez-vous.", 'starts "Accès refusé'],
  ["a.img", Buffer.from(`\ufeff${PAGE}`, "utf16le"), "an HTML page"],
  ["a.bz2", "Forbidden", "no bzip2 file"],
  ["a.xml", "\ufeff\n<a><b/>", "cut short"],
  ["a.fits", Buffer.alloc(2880), "no FITS file"],
  ["a.fits", GROUPS.slice(0, -1), "unit 1 needs 6880"],
  ["a.img", IMAGE.slice(0, -1), "unit 1 needs 5880"],
  ["a.fits.fz", BARE, "before its first FITS extension"],
  ["a.fits.fz", BARE + TABLE.slice(0, -1), "unit 2 needs 8800"],
  ["a.evt.gz", IMAGE, "no longer packed"],
  ["a.evt.gz", gzipSync(PAGE), "an HTML page"],
  ["a.gz", Buffer.concat([PACKED, PACKED.subarray(0, -1)]), "cut short"],
  ["a.gz", Buffer.from(PACKED).fill(0, 1000, 1100), "damaged gzip"],
])("refuses %s (%#)", async (name, bytes, words) => {
  expect(await judge(name, bytes)).toContain(words);
});

test.skipIf(!hasReference)("a real table passes, and no cut of it", async () => {
  const bytes = readFileSync(referencePath("field/lists/table.fits"));
  expect(await judge("a.fits", bytes, unsized)).toBeUndefined();
  for (let size = 1; size < bytes.length; size += 97) {
    expect(await judge("a.fits", bytes.subarray(0, size), unsized)).toBeDefined();
  }
});

test("a large gzip of FITS that was there already is unpacked only if its end is wrong", async () => {
  const bytes = gzipSync(Buffer.concat([Buffer.from(BARE), randomBytes(2880 * 4000)]), {
    level: 0,
  });
  const content = contentOf("a.evt.gz", bytes, { isNew: false });
  const read = vi.fn(content.read);
  expect(await formatTest({ ...content, read })).toBeUndefined();
  expect(read.mock.calls.length).toBeLessThan(12);
  const cut = Buffer.from(bytes.subarray(0, -999)).fill(1, bytes.length - 1003);
  expect(await judge("a.evt.gz", cut, { isNew: false })).toContain("cut short");
});

test("a checksum that matches is the only test", async () => {
  const hex = "d41d8cd98f00b204e9800998ecf8427e";
  const open = async () => ({ offsetBytes: 0, chunks: [] });
  const file = { name: "a.gz", checksum: { algorithm: "md5", hex }, test: vi.fn(), open };
  const destination = folder(scratchFolder());
  expect(await destination.save(file, {})).toMatchObject({ skipped: false });
  expect(await destination.save(file, {})).toMatchObject({ skipped: true });
  expect(file.test).not.toHaveBeenCalled();
});

test("any damage gives a verdict, and no exception", async () => {
  const files = fc.constantFrom(
    ["a.fz", BARE + TABLE],
    ["a.gz", gzipSync(IMAGE)],
    ["a.xml", "<a b='c'></a>"],
  );
  const holds = async ([name, whole], at, patch) => {
    const bytes = Buffer.from(whole);
    bytes.write(patch, at % bytes.length, "latin1");
    expect(typeof ((await judge(name, bytes)) ?? "")).toBe("string");
  };
  await fc.assert(
    fc.asyncProperty(files, fc.nat(3500), fc.string({ unit: "binary-ascii" }), holds),
  );
});
