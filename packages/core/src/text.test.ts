import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText, describeHtml } from "./text.ts";

test("decodes any text from each Unicode form, with or without a mark", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), fc.constantFrom("", "\ufeff"), (tail, mark) => {
      const text = `{${tail}`;
      const little = Buffer.from(mark + text, "utf16le");
      for (const bytes of [Buffer.from(mark + text), little, Buffer.from(little).swap16()]) {
        expect(decodeText(bytes).text).toBe(text);
      }
    }),
  );
});

test("falls back to Windows-1252", () => {
  expect(decodeText(Buffer.from([0x96, 0x35, 0xb0, 0x92]))).toEqual({
    text: "–5°’",
    encoding: "windows-1252",
  });
  expect(decodeText(Buffer.from("caf\xe9", "latin1")).text).toBe("café");
});

test("follows the code page that XML declares, unless the bytes are Unicode", () => {
  const xml = (label: string, ...bytes: number[]) =>
    Buffer.concat([Buffer.from(`<?xml version="1.0" encoding='${label}'?>`), Buffer.from(bytes)]);
  expect(decodeText(xml("Windows-1251", 0xc2, 0xe5, 0xe3, 0xe0))).toMatchObject({
    text: expect.stringMatching(/>Вега$/),
    declared: "windows-1251",
  });
  expect(decodeText(xml("ISO-8859-2", ...Buffer.from("Łódź"))).text).toMatch(/>Łódź$/);
  for (const label of ["UTF-8", "UTF-16", "unheard-of"])
    expect(decodeText(xml(label, 0xe9)).text).toMatch(/>é$/);
});

test("puts a web page in words", () => {
  const page = "<!DOCTYPE html><title>404</title><style>p{}</style><h1>404</h1><p>nginx";
  expect(describeHtml(page)).toBe("404 · nginx");
  expect(describeHtml("<?xml version='1.0'?><Response/>")).toBeUndefined();
});
