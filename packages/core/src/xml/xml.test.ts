import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError, ServiceError } from "../errors.ts";
import { elementsAt, parseXml, refuseInput, refuseReply, writeXml } from "./index.ts";

const refuse = refuseInput("a.xml");

describe("parseXml", () => {
  it("gives names, namespaces, attributes, text and lines", () => {
    const root = parseXml(
      `\ufeff\n<?xml version="1.0"?><!DOCTYPE a SYSTEM "a.dtd">
      <s:a xmlns:s="urn:s" xmlns="urn:d">
        <b id="1"> x &amp; <![CDATA[<y>]]> </b>
        <b xmlns="" xml:space="preserve"> z </b>
      </s:a>`,
      refuse,
    );
    expect(root).toMatchObject({ name: "a", prefix: "s", namespace: "urn:s", line: 3 });
    expect(elementsAt(root, "b")).toMatchObject([
      { namespace: "urn:d", attributes: { id: "1" }, text: "x & <y>", line: 4 },
      { namespace: undefined, text: " z " },
    ]);
  });

  it.each([
    ["<a>\n<b></a>", /^a\.xml:2:7: The XML is broken/],
    ["", /must contain a root/],
    ['<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', /DOCTYPE/],
    ["<html><title>Sign in</title></html>", /web page: "Sign in"/],
    ["<a>".repeat(4), /more than 3 levels/],
    [`<a>${"<b/>".repeat(5)}</a>`, /more than 5 elements/],
    [`<a>${"x".repeat(101)}</a>`, /longer than 100/],
  ])("refuses %j", (xml, message) => {
    const limits = { maxDepth: 3, maxElements: 5, maxTokenLength: 100 };
    expect(() => parseXml(xml, refuse, limits)).toThrow(message);
    expect(() => parseXml(xml, refuseReply("x"), limits)).toThrow(ServiceError);
  });

  it("reads or refuses any run of markup", () => {
    const piece = fc.constantFrom(
      ..."<a> </a> <b:c d='e'/> & &lt; <!-- --> ]]> <? x \0".split(" "),
    );
    const property = fc.property(fc.array(piece), (pieces) => {
      try {
        expect(parseXml(pieces.join(""), refuse).name).not.toBe("");
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("writeXml", () => {
  it("indents elements, and leaves out what is undefined", () => {
    const children = [{ name: "b", text: 0, attributes: { c: undefined } }, undefined];
    expect(writeXml({ name: "a", children }, { indent: " ", declaration: false })).toBe(
      "<a>\n <b>0</b>\n</a>\n",
    );
  });

  it("keeps any text as text", () => {
    const unit = fc.constantFrom(..."<>&\"']\t\r\n aé🔭");
    const property = fc.property(fc.string({ unit }), (text) => {
      const node = { name: "b", text, attributes: { c: text, "xml:space": "preserve" } };
      const xml = writeXml({ name: "a", children: [node] }, { indent: "  " });
      expect(parseXml(xml, refuse).children).toMatchObject([node]);
    });
    fc.assert(property, { seed: 1 });
  });

  it("refuses what XML cannot carry", () => {
    expect(() => writeXml({ name: "a", text: "b\u0007" })).toThrow(/a has the character U\+0007/);
    expect(() => writeXml({ name: "a><b" })).toThrow(/cannot be a name/);
  });
});
