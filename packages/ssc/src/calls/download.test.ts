import { folder } from "@aeon/core/node";
import { downloadContractTests } from "@aeon/core/testing";
import { test } from "vitest";
import { ssc } from "../ssc.ts";

for (const { name, run } of downloadContractTests({
  name: "a.kml",
  content: Buffer.from('<?xml version="1.0"?>\n<kml><Document><name>ACE</name></Document></kml>\n'),
  download: ({ url, directory, refresh }) =>
    ssc({ apiRoot: url }).download([{ name: "a.kml", url }], folder(directory), { refresh }),
})) {
  test(name, run);
}
