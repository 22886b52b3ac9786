import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFile } from "@aeon/test-kit";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { now, request } from "../../test/requests.ts";
import { blocksXml } from "../index.ts";
import { readRequestFile } from "./read.ts";

const context = {
  readText: async (file) => readFileSync(file, "utf8"),
  readBytes: async (file) => readFileSync(file),
  parseDocument: async (name, text) => ({ name, value: JSON.parse(text) }),
};

test("a chart is read from the request's folder", async () => {
  const file = scratchFile("block.json", request({ finderCharts: [{ file: "m83.pdf" }] }));
  writeFileSync(join(dirname(file), "m83.pdf"), "%PDF");
  const { value } = await readRequestFile(file, context);
  expect(value.blocks[0].finderCharts).toEqual([{ file: "m83.pdf", base64: "JVBERg==" }]);
});

test("a Blocks.xml takes no file from outside its folder, and knows its lines", async () => {
  const outside = scratchFile("other.pdf", "%PDF");
  const paths = ["m83.pdf", outside, `../${outside.split("/").slice(-2).join("/")}`];
  const charts = paths.map((path) => `<FindingChart><Path>${path}</Path></FindingChart>`);
  const xml = blocksXml(request(), { now }).xml.replace("</Acquisition>", `${charts.join("")}$&`);
  const file = scratchFile("Blocks.xml", xml);
  writeFileSync(join(dirname(file), "m83.pdf"), "%PDF");
  const { value, locate } = await readRequestFile(file, context);
  expect(value.files.map((one) => one.file)).toEqual(["m83.pdf"]);
  const { line } = locate(["blocks", 0, "instrument", "grating"]);
  expect(xml.split("\n")[line - 1]).toContain("<Grating>");
});

test("a zip gives its Blocks.xml and the files that it names", async () => {
  const chart = { file: "m83.pdf", base64: "JVBERg==" };
  const { xml, files } = blocksXml(request({ finderCharts: [chart] }), { now });
  const pdf = strToU8("%PDF");
  const zip = zipSync({ "Blocks.xml": strToU8(xml), [files[0].file]: pdf, "other.pdf": pdf });
  const read = (bytes) => readRequestFile(scratchFile("blocks.zip", Buffer.from(bytes)), context);
  expect((await read(zip)).value).toEqual({ xml, files });
  await expect(read(zip.slice(0, 200))).rejects.toThrow("Cannot unpack");
  await expect(read(zipSync({ "Block.xml": pdf }))).rejects.toThrow("has no Blocks.xml");
});
