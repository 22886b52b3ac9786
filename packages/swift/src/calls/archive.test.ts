import { gzipSync } from "node:zlib";
import { folder } from "@aeon/core/node";
import { downloadContractTests } from "@aeon/core/testing";
import { test } from "vitest";
import { swift } from "../swift.ts";

const name = "00035000007/xrt/event/a.evt.gz";
for (const contract of downloadContractTests({
  name,
  content: gzipSync("events ".repeat(99)),
  download: ({ url, directory, refresh }) =>
    swift({ apiRoot: url }).archive.download([{ name, url }], folder(directory), { refresh }),
})) {
  test(contract.name, contract.run);
}
