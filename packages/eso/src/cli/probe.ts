import type { Probe } from "@aeon/core/cli";
import { eso } from "../eso.ts";
import { readList } from "../reply/records.ts";

export const probe: Probe = {
  credentials: ["USERNAME", "PASSWORD"],
  async read(options) {
    const versions = { path: "instrumentPackages/FORS2/", safe: true, anonymous: true };
    return readList((await eso(options).raw({ ...versions, signal: options.signal })).json());
  },
  readSignedIn: (options) => eso(options).runs(options),
};
