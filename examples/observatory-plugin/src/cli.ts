import type { Plugin } from "@aeon/core/cli";
import { hilltop } from "./index.js";

export const plugin: Plugin = {
  facilities: { hilltop: ({ env }) => hilltop({ env }) },
  probes: {
    hilltop: {
      needs: ["API_ROOT"],
      credentials: ["TOKEN"],
      readSignedIn: (options) => hilltop(options).queue(options),
    },
  },
};
